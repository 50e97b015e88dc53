import type { Basis, Model, Point } from "@lp/model";
import { postsolve } from "@lp/postsolve";
import { presolveSteps } from "@lp/presolve/internal";
import type { Steps, Stop } from "@lp/run";
import type { ChangeOfVariables } from "../lattice/change-of-variables.js";
import { solveEquations } from "../lattice/solve-equations.js";
import { countInSteps } from "../lattice/stepped-columns.js";
import { Halt, type Incumbents, type Run } from "../run.js";
import type { NestedSearches } from "./context.js";

/** A model to minimize, and where its points go. */
export interface Task {
  model: Model;
  incumbents: Incumbents;
  priorities?: ArrayLike<number> | undefined;
  basis?: Basis | undefined;
}

/** Presolve may find new equations among the new variables. */
const MOST_CHANGES = 3;

/** Presolves, and changes variables where that helps. "unsettled" if the relaxation's unboundedness is all that is known. */
export function* prepare(
  first: Task,
  run: Run,
  nested: NestedSearches,
): Steps<Task | "infeasible" | "unsettled"> {
  let task = first;
  for (let changes = 0; ; changes++) {
    const result = yield* presolveSteps(task.model, run.settings.presolve, run.monitor);
    if (!result) throw new Halt(run.monitor.stop as Stop);
    if (result.status === "infeasible") return result.status;
    if (result.status !== "reduced")
      return (yield* nested.ruleOutUnbounded(task.model, task.incumbents))
        ? "infeasible"
        : "unsettled";
    const { model, log } = result;
    const restore = (colValue: Float64Array): Float64Array =>
      (postsolve(log, { status: "interrupted", iterations: 0, colValue }) as Point).colValue;
    task = changed(task, { model, originalCol: log.originalCol, restore });
    if (!run.uses("lattice") || changes === MOST_CHANGES) return task;
    const solved = yield* run.supervise(solveEquations(model, run.monitor));
    if (solved === "infeasible") return solved;
    const change = solved ?? countInSteps(model);
    if (change) task = changed(task, change);
    if (!solved) return task;
  }
}

function changed(
  { incumbents, priorities }: Task,
  { model, originalCol, restore }: ChangeOfVariables,
): Task {
  const rounded = (value: number, col: number): number =>
    (model.integrality?.[col] ?? 0) & 1 ? Math.round(value) : value;
  return {
    model,
    incumbents: {
      best: incumbents.best,
      offer: (colValue) => incumbents.offer(restore(colValue.map(rounded))),
    },
    priorities: priorities && Float64Array.from(originalCol, (col) => priorities[col] ?? 0),
  };
}
