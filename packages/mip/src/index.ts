export type { Component } from "./component-names.js";
export type { MipSolution } from "./mip-solve.js";
export type { MipOptions, MipProgress, NodeOrder } from "./options.js";
export { solveMip, solveMipAsync } from "./solve-mip.js";
export type { MipStatistics } from "./statistics.js";
