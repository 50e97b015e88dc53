import type { Steps } from "@lp/run";
import { INTEGRALITY_TOLERANCE } from "../tolerances.js";
import type { Heuristic } from "./heuristic.js";
import { searchNeighbourhood } from "./neighbourhood.js";

/** Relaxation induced neighbourhood search (Danna, Rothberg and Le Pape 2005): fixes what the point and the incumbent share. */
export const rins: Heuristic = {
  name: "rins",
  movesEngine: false,
  *run(context): Steps<void> {
    const { bestPoint, relaxation } = context;
    if (!bestPoint) return;
    yield* searchNeighbourhood(context, (col) => {
      const value = Math.round(bestPoint[col]) + 0;
      return Math.abs(relaxation.colValue[col] - value) <= INTEGRALITY_TOLERANCE
        ? [value, value]
        : [-Infinity, Infinity];
    });
  },
};
