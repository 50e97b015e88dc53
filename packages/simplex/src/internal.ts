// What @lp/mip builds on. Not for other programs: it may change in any release.

export { BarrierRival } from "./barrier-rival.js";
export { builds } from "./builds.js";
export { type EngineSettings, SimplexEngine, type WarmStart } from "./engine.js";
export { checkedLine } from "./new-lines.js";
export { hashedFraction } from "./random.js";
export { solveLpSteps } from "./solve-lp.js";
