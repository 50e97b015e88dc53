export type { Component, MipOptions, MipProgress, NodeOrder } from "./options.js";
export { type MipSolution, solveMip, solveMipAsync } from "./solve-mip.js";
export type { MipStatistics } from "./statistics.js";
