import { INTEGER } from "../problem/column-kind.js";
import type { Problem } from "../problem/problem.js";
import type { Rule } from "../rule.js";

/** A smaller excess, or a smaller gain, is not worth a coefficient with few correct digits. */
const LEAST_CHANGE = 1e-4;

/**
 * If an inequality can be exceeded by at most e, then one step of an integer column with |a| > e
 * away from its worst bound makes it hold. So does a coefficient of size e, with a tighter relaxation.
 */
export const coefficientTightening: Rule = {
  flag: "int",
  sweep: (problem) =>
    problem.eachRow((row) => {
      if (problem.rowLower[row] === -Infinity) tighten(problem, row, 1);
      else if (problem.rowUpper[row] === Infinity) tighten(problem, row, -1);
    }),
};

/** Takes the row as `sign` · activity ≤ limit. */
function tighten(problem: Problem, row: number, sign: number): void {
  const { rows, colLower, colUpper } = problem;
  const worstBound = (k: number): number =>
    (sign * rows.value[k] > 0 ? colUpper : colLower)[rows.index[k]];
  let excess = sign > 0 ? -problem.rowUpper[row] : problem.rowLower[row];
  let size = 1;
  for (let k = rows.start[row]; k < rows.end[row] && excess < Infinity; k++) {
    excess += sign * rows.value[k] * worstBound(k);
    size += Math.abs(rows.value[k] * worstBound(k));
  }
  if (!(excess > Math.max(LEAST_CHANGE, 1e-9 * size))) return;
  for (let k = rows.start[row]; k < rows.end[row]; k++) {
    const col = rows.index[k];
    if (problem.kind[col] !== INTEGER || Math.abs(rows.value[k]) <= excess * (1 + LEAST_CHANGE))
      continue;
    const change = Math.sign(rows.value[k]) * excess - rows.value[k];
    problem.log.record({
      kind: "integer-tightening",
      rule: "coefficient-tightening",
      row,
      col: -1,
    });
    problem.shiftRow(row, change * worstBound(k));
    problem.setEntry(row, col, Math.sign(rows.value[k]) * excess);
  }
}
