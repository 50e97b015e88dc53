import type { RuleName } from "@lp/postsolve";
import type { Problem } from "../problem/problem.js";
import { dropRow } from "./drop-row.js";
import { moveCostThroughEquation } from "./substitute.js";

/** Removes a column with one entry, and widens its row by what it could add. */
export function removeSlack(
  problem: Problem,
  rule: RuleName,
  row: number,
  col: number,
  coefficient: number,
): void {
  const colLower = problem.colLower[col];
  const colUpper = problem.colUpper[col];
  const rowLower = problem.rowLower[row];
  const rowUpper = problem.rowUpper[row];
  const cost = problem.cost[col];
  const entries = problem.log.copy(problem.rows, row, col);
  problem.log.record({
    kind: "explicit-slack",
    rule,
    row,
    col,
    coefficient,
    cost,
    colLower,
    colUpper,
    rowLower,
    rowUpper,
    entries,
  });
  moveCostThroughEquation(problem, row, col, coefficient);
  problem.removeColumn(col);
  const lower = rowLower - coefficient * (coefficient > 0 ? colUpper : colLower);
  const upper = rowUpper - coefficient * (coefficient > 0 ? colLower : colUpper);
  problem.setRowBounds(row, lower, upper);
  if (lower === -Infinity && upper === Infinity) dropRow(problem, rule, row);
}
