import { BasisStatus } from "@lp/model";
import { fixColumn } from "../reductions/fix-column.js";
import type { Rule } from "../rule.js";

/** Section 3.1.4. A column whose bounds are equal is a constant. */
export const fixedColumn: Rule = {
  flag: "min",
  onColumn(problem, col): void {
    if (problem.colLower[col] !== problem.colUpper[col]) return;
    fixColumn(problem, "fixed-column", col, BasisStatus.atLower);
  },
};
