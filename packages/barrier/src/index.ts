export {
  type BarrierOptions,
  type BarrierProgress,
  type BarrierSolution,
  solveBarrier,
  solveBarrierAsync,
} from "./solve-barrier.js";
