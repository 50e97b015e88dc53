// What @lp/mip builds on. Not for other programs: it may change in any release.
export { SimplexEngine, type WarmStart } from "./engine.js";
export { Monitor, type Outcome, type Stop, type StopSignal } from "./monitor.js";
export { hashedFraction } from "./random.js";
export { solveLpSteps } from "./solve-lp.js";
export { finish, finishAsync, type Steps } from "./steps.js";
