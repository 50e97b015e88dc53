export { type ParallelOptions, solveParallel } from "./solve-parallel.js";
