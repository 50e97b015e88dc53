import { dropRow } from "../reductions/drop-row.js";
import type { Rule } from "../rule.js";

/** A row without bounds is no constraint. Left in, it could end nonbasic with no bound to rest on. */
export const freeRow: Rule = {
  flag: "min",
  sweep: (problem) =>
    problem.eachRow((row) => {
      if (problem.rowLower[row] === -Infinity && problem.rowUpper[row] === Infinity)
        dropRow(problem, "free-row", row);
    }),
};
