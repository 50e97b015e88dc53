import type { RuleName } from "@lp/postsolve";
import { RULE_NAMES } from "@lp/postsolve/internal";

/** Counts of rows, columns and matrix entries. */
export interface Size {
  /** Constraints. */
  rows: number;
  /** Variables. */
  cols: number;
  /** Entries of the matrix, without the objective. */
  nonzeros: number;
}

/** What one rule removed. Fill counts against it, so `nonzeros` may be negative. */
export interface RuleStats extends Size {
  /** The actions that it added to the log. */
  actions: number;
}

/** What presolve did. The rules' counts add up to `before` − `after`. */
export interface PresolveStats {
  /** Of the original model. */
  before: Size;
  /** Of the reduced model, or of what was left at a verdict. */
  after: Size;
  /** For every rule, also those that did nothing. */
  rules: Record<RuleName, RuleStats>;
  /** Whether the time limit ended the run. What was done until then is valid. */
  timedOut: boolean;
}

export function emptyRuleStats(): Record<RuleName, RuleStats> {
  const stats = {} as Record<RuleName, RuleStats>;
  for (const name of RULE_NAMES) stats[name] = { actions: 0, rows: 0, cols: 0, nonzeros: 0 };
  return stats;
}
