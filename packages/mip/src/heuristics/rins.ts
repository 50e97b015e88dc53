import type { Steps } from "@lp/run";
import { INTEGRALITY_TOLERANCE } from "../tolerances.js";
import { searchConfined } from "./confined-search.js";
import type { Heuristic } from "./heuristic.js";

/** Relaxation induced neighbourhood search (Danna, Rothberg and Le Pape 2005): fixes what the point and the incumbent share. */
export const rins: Heuristic = {
  name: "rins",
  movesEngine: false,
  *run(context, _call, work): Steps<void> {
    const { relaxation } = context;
    const bestPoint = context.incumbents.point();
    if (!bestPoint) return;
    yield* searchConfined(context, work, (col) => {
      const value = Math.round(bestPoint[col]) + 0;
      return Math.abs(relaxation.colValue[col] - value) <= INTEGRALITY_TOLERANCE
        ? [value, value]
        : [-Infinity, Infinity];
    });
  },
};
