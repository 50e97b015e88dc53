import type { Model, Solution } from "@lp/model";
import type { Monitor, Steps } from "@lp/run";
import type { LpOptions } from "@lp/simplex";
import { solveLpSteps } from "@lp/simplex/internal";
import type { MipOptions, MipProgress } from "./options.js";
import { emptyStatistics } from "./statistics.js";

/** A model without discrete columns, with what a search would report. */
export function* solveAsLp(
  model: Model,
  { presolve, basis, kernel, onIncumbent, onProgress }: MipOptions,
  monitor: Monitor,
): Steps<Solution & { nodes: number; bound: number }> {
  const noBound = model.sense === "maximize" ? Infinity : -Infinity;
  const progress = (optimum?: number): MipProgress => ({
    iterations: monitor.iterations,
    nodes: 0,
    bound: optimum ?? noBound,
    incumbent: optimum,
    gap: optimum === undefined ? Infinity : 0,
    seconds: monitor.seconds,
    statistics: emptyStatistics(),
  });
  const options = {
    presolve,
    basis,
    kernel,
    onProgress: onProgress && (() => onProgress(progress())),
  };
  const solution = yield* solveLpSteps(model, options as LpOptions, monitor);
  let bound = solution.status === "infeasible" ? -noBound : noBound;
  if (solution.status === "optimal") {
    bound = solution.objective + 0;
    onIncumbent?.(solution, progress(bound));
  }
  return Object.assign(solution, { nodes: 0, bound });
}
