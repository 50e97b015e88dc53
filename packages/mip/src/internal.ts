// What @lp/parallel builds on. Not for other programs: it may change in any release.
export type { Cut } from "./cuts/cut-pool.js";
export { HeuristicScheduler } from "./heuristics/scheduler.js";
export { Incumbent } from "./points/incumbent.js";
export { Halt, Run, type Settings } from "./run.js";
export { SearchContext } from "./search/context.js";
export { MipProblem } from "./search/mip-problem.js";
export { Node } from "./search/node.js";
export { nestedSearches } from "./search/solve-model.js";
export { type Partners, TreeSearch } from "./search/tree-search.js";
export { solveMipSteps } from "./solve-mip.js";
