export { type Conflict, findInfeasibleSet, type InfeasibleSet } from "./analysis/infeasible-set.js";
export { computeRanging, type Ranging } from "./analysis/ranging.js";
export type { LpSolution } from "./lp-solution.js";
export { LpSolver } from "./lp-solver.js";
export type { Entries, NewColumn, NewRow } from "./new-lines.js";
export type { LpOptions, LpProgress } from "./options.js";
export { solveLp, solveLpAsync } from "./solve-lp.js";
