export { type Flag, parseMode } from "./mode.js";
export { type PresolveOptions, type PresolveResult, presolve } from "./presolve.js";
export type { PresolveStats, RuleStats, Size } from "./stats.js";
