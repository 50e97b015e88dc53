import { dropRow } from "../reductions/drop-row.js";
import type { Rule } from "../rule.js";

/** A row without bounds is no constraint. Left in, it could end nonbasic with no bound to rest on. */
export const freeRow: Rule = {
  flag: "min",
  sweep(problem): void {
    const { rowLower, rowUpper } = problem;
    for (let row = 0; row < rowLower.length; row++) {
      if (rowLower[row] === -Infinity && rowUpper[row] === Infinity)
        dropRow(problem, "free-row", row);
    }
  },
};
