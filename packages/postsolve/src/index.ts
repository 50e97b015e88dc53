export type { ActionLog } from "./action-log.js";
export { listRemovals, type Removal } from "./explain.js";
export { readActionLog, writeActionLog } from "./file/log-file.js";
export { postsolve } from "./postsolve.js";
export { reducePoint } from "./reduce-point.js";
export type { RuleName } from "./rule-names.js";
