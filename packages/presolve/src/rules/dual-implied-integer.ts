import { CONTINUOUS, INTEGER } from "../problem/column-kind.js";
import type { Problem } from "../problem/problem.js";
import type { Rule } from "../rule.js";

/**
 * A continuous column whose bounds are whole, and whose rows each limit it by a whole combination of
 * integer columns, has a whole value at some optimum. A greatest load or a product of binaries is one.
 */
export const dualImpliedInteger: Rule = {
  flag: "di",
  sweep: (problem) =>
    problem.eachColumn((col) => {
      if (problem.kind[col] !== CONTINUOUS || !hasWholeLimits(problem, col)) return;
      problem.log.record({
        kind: "integer-tightening",
        rule: "dual-implied-integer",
        row: -1,
        col,
      });
      problem.kind[col] = INTEGER;
    }),
};

/** Large values lose their fractions, and would make a wide integer of a mere amount. */
const LARGEST_RATIO = 1e6;

const isWholeLimit = (value: number): boolean =>
  !Number.isFinite(value) || (Number.isInteger(value) && Math.abs(value) <= LARGEST_RATIO);

function hasWholeLimits(problem: Problem, col: number): boolean {
  const { columns, rows, kind } = problem;
  if (!isWholeLimit(problem.colLower[col]) || !isWholeLimit(problem.colUpper[col])) return false;
  for (let entry = columns.start[col]; entry < columns.end[col]; entry++) {
    const row = columns.index[entry];
    const pivot = columns.value[entry];
    if (
      !isWholeLimit(problem.rowLower[row] / pivot) ||
      !isWholeLimit(problem.rowUpper[row] / pivot)
    )
      return false;
    for (let k = rows.start[row]; k < rows.end[row]; k++) {
      const other = rows.index[k];
      problem.monitor.spend(1);
      if (other !== col && (kind[other] !== INTEGER || !isWholeLimit(rows.value[k] / pivot)))
        return false;
    }
  }
  return true;
}
