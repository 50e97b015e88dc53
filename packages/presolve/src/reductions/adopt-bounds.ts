import type { RuleName } from "@lp/postsolve";
import { Domain } from "../analysis/domain.js";
import { FROZEN, INTEGER } from "../problem/column-kind.js";
import type { Problem } from "../problem/problem.js";

export function domainOf({
  rows,
  columns,
  rowLower,
  rowUpper,
  kind,
  colLower,
  colUpper,
}: Problem): Domain {
  const isInteger = kind.map((code) => (code === INTEGER ? 1 : 0));
  return new Domain({ rows, columns, rowLower, rowUpper, isInteger }, colLower, colUpper);
}

/** Writes a domain's bounds into the model. Without duals to recover, that needs no undo. */
export function adoptBounds(problem: Problem, rule: RuleName, domain: Domain): void {
  for (const bound of domain.trail) {
    const col = bound >> 1;
    const lower = domain.lower[col];
    const upper = domain.upper[col];
    if (
      problem.kind[col] === FROZEN ||
      (lower === problem.colLower[col] && upper === problem.colUpper[col])
    )
      continue;
    problem.log.record({ kind: "integer-tightening", rule, row: -1, col });
    problem.setColumnBounds(col, lower, upper);
  }
}
