export type { LpSolution } from "./lp-solution.js";
export type { LpOptions, LpProgress } from "./options.js";
export { solveLp, solveLpAsync } from "./solve-lp.js";
