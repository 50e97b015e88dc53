// A thread that solves scenarios of costs and right-hand sides, each from scratch.
import { parentPort, workerData } from "node:worker_threads";
import type { Scenario } from "@lp/batch";
import type { Model } from "@lp/model";
import { solveLp } from "@lp/simplex";

const { model, scenarios } = workerData as { model: Model; scenarios: Scenario[] };
const objectives = scenarios.map(({ changes }) => {
  const [cost, rowLower, rowUpper] = [
    model.cost.slice(),
    model.rowLower.slice(),
    model.rowUpper.slice(),
  ];
  for (const { row, column, value } of changes) {
    const index =
      (row === undefined ? model.colNames : model.rowNames)?.indexOf(row ?? column ?? "") ?? -1;
    for (const numbers of row === undefined ? [cost] : [rowLower, rowUpper])
      if (Number.isFinite(numbers[index])) numbers[index] = value;
  }
  const solution = solveLp({ ...model, cost, rowLower, rowUpper });
  return solution.status === "optimal" ? solution.objective : undefined;
});
parentPort?.postMessage(objectives);
