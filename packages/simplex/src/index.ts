export type { LpSolution } from "./lp-solution.js";
export type { LpOptions, LpProgress } from "./options.js";
export { solveLp } from "./solve-lp.js";
