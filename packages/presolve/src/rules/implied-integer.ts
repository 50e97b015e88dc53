import { CONTINUOUS, INTEGER } from "../problem/column-kind.js";
import type { Problem } from "../problem/problem.js";
import { isWhole } from "../reductions/substitute.js";
import type { Rule } from "../rule.js";

/**
 * A continuous column that an equation makes a whole combination of integer columns is integer too.
 * The reduced model marks it so, which gives rounding and cuts more to work with.
 */
export const impliedInteger: Rule = {
  flag: "int",
  sweep: (problem) =>
    problem.eachRow((row) => {
      const col = problem.isEquation(row) ? impliedBy(problem, row) : -1;
      if (col < 0) return;
      problem.kind[col] = INTEGER;
      const lower = problem.roundedLower(col, problem.colLower[col], 1);
      const upper = problem.roundedUpper(col, problem.colUpper[col], 1);
      if (lower > upper) problem.kind[col] = CONTINUOUS;
      else {
        problem.log.record({ kind: "integer-tightening", rule: "implied-integer", row: -1, col });
        problem.setColumnBounds(col, lower, upper);
      }
    }),
};

function impliedBy(
  { rows: { start, end, index, value }, kind, rowLower }: Problem,
  row: number,
): number {
  let place = -1;
  for (let k = start[row]; k < end[row]; k++) {
    if (kind[index[k]] === INTEGER) continue;
    if (place >= 0 || kind[index[k]] !== CONTINUOUS) return -1;
    place = k;
  }
  if (place < 0 || !isWhole(rowLower[row] / value[place])) return -1;
  for (let k = start[row]; k < end[row]; k++) if (!isWhole(value[k] / value[place])) return -1;
  return index[place];
}
