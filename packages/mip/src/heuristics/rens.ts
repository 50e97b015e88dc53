import type { Steps } from "@lp/run";
import { INTEGRALITY_TOLERANCE } from "../tolerances.js";
import { searchConfined } from "./confined-search.js";
import type { Heuristic } from "./heuristic.js";

/** Relaxation enforced neighbourhood search (Berthold 2014): the best of all roundings of the point. */
export const rens: Heuristic = {
  name: "rens",
  movesEngine: false,
  run(context, _call, work): Steps<void> {
    const { colValue } = context.relaxation;
    return searchConfined(context, work, (col) => [
      Math.floor(colValue[col] + INTEGRALITY_TOLERANCE),
      Math.ceil(colValue[col] - INTEGRALITY_TOLERANCE) + 0,
    ]);
  },
};
