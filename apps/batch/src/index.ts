export type { ServeOptions } from "./queue/serve-options.js";
export type { Change, Scenario, ScenarioResult } from "./scenario.js";
export { serveScenarios } from "./serve-scenarios.js";
export { type BatchOptions, solveScenarios } from "./solve-scenarios.js";
export { readScenarios } from "./table/read-scenarios.js";
