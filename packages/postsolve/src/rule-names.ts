/** The presolve rules that leave actions in a log. */
export const RULE_NAMES = [
  "free-row",
  "empty-row",
  "empty-column",
  "fixed-column",
  "singleton-row",
  "explicit-slack",
  "free-column-singleton",
  "implied-free-column-singleton",
  "forcing-row",
  "redundant-row",
  "bound-tightening",
  "dual-bounds",
  "dominated-column",
  "weakly-dominated-column",
  "numerical-elimination",
  "doubleton-equation",
  "aggregation",
  "parallel-rows",
  "parallel-columns",
  "dependent-equation",
  "bound-rounding",
  "coefficient-tightening",
  "implied-integer",
  "probing",
] as const;

/** The name of a presolve rule, which is also the name of its file. */
export type RuleName = (typeof RULE_NAMES)[number];
