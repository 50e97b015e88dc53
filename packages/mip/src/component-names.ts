/** The families of cuts. */
export const CUT_NAMES = [
  "implied-bound",
  "clique",
  "cover",
  "mixed-integer-rounding",
  "gomory",
  "flow-cover",
  "zero-half",
  "subtour",
  "mixed-cover",
] as const;
/** The primal heuristics. */
export const HEURISTIC_NAMES = [
  "rounding",
  "diving",
  "feasibility-pump",
  "rens",
  "rins",
  "feasibility-jump",
  "fix-and-propagate",
  "neighbourhood-search",
  "local-search",
] as const;
/** The other parts of the search. */
const FEATURE_NAMES = [
  "strong-branching",
  "propagation",
  "reduced-cost-fixing",
  "plunging",
  "restarts",
  "quick-search",
  "lattice",
  "conflicts",
  "symmetry",
  "node-cuts",
  "components",
] as const;
/** The cuts, the heuristics, and the features of the search. */
export const COMPONENT_NAMES = [...CUT_NAMES, ...HEURISTIC_NAMES, ...FEATURE_NAMES] as const;

/** A family of cuts. */
export type CutName = (typeof CUT_NAMES)[number];
/** A primal heuristic. */
export type HeuristicName = (typeof HEURISTIC_NAMES)[number];
/** A part of the search that can be switched off. */
export type Component = (typeof COMPONENT_NAMES)[number];
