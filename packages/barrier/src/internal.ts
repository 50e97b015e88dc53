// What @lp/simplex builds on. Not for other programs: it may change in any release.
export { Barrier } from "./barrier.js";
export { builds } from "./builds.js";
export { planningWork } from "./setup/plan.js";
export type { PrimalDual } from "./setup/standard-form.js";
