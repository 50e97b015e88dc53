import type { RuleName } from "@lp/postsolve";
import type { Problem } from "../problem/problem.js";

/** Removes a row that the rest of the model implies. */
export function dropRow(problem: Problem, rule: RuleName, row: number): void {
  problem.log.record({ kind: "redundant-row", rule, row });
  problem.removeRow(row);
}
