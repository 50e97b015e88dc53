import type { Steps } from "@lp/run";
import { INTEGER } from "../problem/column-kind.js";
import type { Problem } from "../problem/problem.js";
import { adoptBounds, domainOf } from "../reductions/adopt-bounds.js";
import type { Rule } from "../rule.js";
import { INTEGRALITY_TOLERANCE } from "../tolerances.js";
import { Verdict } from "../verdict.js";

/**
 * The bounds that rows imply go into the model, rounded inwards for integer columns. A row of
 * integer columns with whole coefficients has its bounds rounded to multiples of their divisor.
 */
export const boundRounding: Rule = {
  flag: "int",
  *sweep(problem): Steps<void> {
    yield* problem.eachRow((row) => roundRow(problem, row));
    const domain = domainOf(problem);
    // An empty domain is left for the solver, which has the last word on tolerances.
    if (yield* domain.propagateInSteps(problem.monitor))
      adoptBounds(problem, "bound-rounding", domain);
  },
};

function roundRow(problem: Problem, row: number): void {
  const { start, end, index, value } = problem.rows;
  let divisor = 0;
  for (let k = start[row]; k < end[row]; k++) {
    if (problem.kind[index[k]] !== INTEGER || !Number.isSafeInteger(value[k])) return;
    for (let other = Math.abs(value[k]); other > 0 && divisor !== 1; )
      [divisor, other] = [other, divisor % other];
  }
  if (divisor === 0) return;
  const tolerance = INTEGRALITY_TOLERANCE + problem.tolerance(row);
  const lower = divisor * Math.ceil((problem.rowLower[row] - tolerance) / divisor) + 0;
  const upper = divisor * Math.floor((problem.rowUpper[row] + tolerance) / divisor);
  if (lower > upper)
    throw Verdict.infeasibleRow(
      row,
      `can only be a multiple of ${divisor}, and its bounds hold none`,
    );
  if (lower === problem.rowLower[row] && upper === problem.rowUpper[row]) return;
  problem.log.record({ kind: "integer-tightening", rule: "bound-rounding", row, col: -1 });
  problem.setRowBounds(row, lower, upper);
}
