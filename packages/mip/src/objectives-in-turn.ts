import { type Model, objectiveValue, type Point } from "@lp/model";
import { pointOf, sparseRow, withRows } from "@lp/model/internal";
import type { Steps } from "@lp/run";
import type { MipSolution } from "./mip-solve.js";
import type { MipOptions } from "./options.js";

/**
 * Optimizes each objective, with a row that keeps each earlier one at its optimum. The solution's
 * objective and bound are those of the first. `search` takes a model with one objective.
 */
export function* solveInTurn(
  given: Model,
  options: MipOptions,
  search: (model: Model, options: MipOptions) => Steps<MipSolution>,
): Steps<MipSolution> {
  const { laterObjectives = [], ...first } = given;
  const { onIncumbent, lazyConstraints, nodeLimit = Infinity } = options;
  const asGiven = ({ colValue }: Point): Point => pointOf(first, colValue);
  let model: Model = first;
  let solution = yield* search(model, options);
  for (const objective of laterObjectives) {
    if (solution.status !== "optimal") break;
    const { colValue, bound, nodes } = solution;
    const best = objectiveValue({ ...model, offset: 0 }, colValue);
    const entries = [...model.cost.entries()].filter(([, cost]) => cost !== 0);
    const [lower, upper] = model.sense === "minimize" ? [-Infinity, best] : [best, Infinity];
    model = { ...withRows(model, [sparseRow(entries, lower, upper)]), ...objective };
    const next = yield* search(model, {
      ...options,
      start: colValue,
      basis: undefined,
      nodeLimit: nodeLimit - nodes,
      onIncumbent: onIncumbent && ((point, progress) => onIncumbent(asGiven(point), progress)),
      lazyConstraints: lazyConstraints && ((point) => lazyConstraints(asGiven(point))),
    });
    const effort = { iterations: next.iterations, nodes: nodes + next.nodes, bound };
    if (next.status === "unbounded") return { ...next, ...effort };
    const point = pointOf(first, ("colValue" in next && next.colValue) || colValue);
    const reason = "an optimum of one objective was not feasible for the next";
    solution =
      next.status === "infeasible"
        ? { status: "numerical-failure", reason, ...effort, ...point }
        : { ...next, ...effort, ...point };
  }
  return solution;
}
