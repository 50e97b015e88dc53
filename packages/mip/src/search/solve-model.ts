import { type Basis, findCrossedBounds, type Model, type Point } from "@lp/model";
import { type ActionLog, postsolve } from "@lp/postsolve";
import { presolveSteps } from "@lp/presolve/internal";
import type { Steps, Stop } from "@lp/run";
import { countNonzeros } from "@lp/sparse";
import { type ChangeOfVariables, changeVariables } from "../lattice/change-of-variables.js";
import { Incumbent } from "../points/incumbent.js";
import { Halt, type Incumbents, Run } from "../run.js";
import { type NestedSearches, SearchContext } from "./context.js";
import { MipProblem } from "./mip-problem.js";
import { quickSearch, suitsQuickSearch } from "./quick-search.js";
import { searchFromRoot } from "./root.js";

/** A model to minimize, and where its points go. */
export interface Task {
  model: Model;
  incumbents: Incumbents;
  priorities?: ArrayLike<number> | undefined;
  basis?: Basis | undefined;
}

/** Presolves and searches, again after each restart. The run's bound then says what was proved. */
export function* solveModel(first: Task, run: Run): Steps<void> {
  const nested = nestedSearches(run);
  const createContext = (problem: MipProblem, { incumbents, basis }: Task): SearchContext => {
    const context = new SearchContext(problem, incumbents, run, nested);
    if (basis) context.relaxation.engine.setBasis(basis);
    return context;
  };
  for (let task = first, isChanged = false; ; run.statistics.restarts++) {
    if (!task.basis && !isChanged) {
      const result = yield* presolveSteps(task.model, run.settings.presolve, run.monitor);
      if (!result) throw new Halt(run.monitor.stop as Stop);
      if (
        result.status === "unbounded-or-infeasible" &&
        !(yield* nested.ruleOutUnbounded(task.model, task.incumbents))
      )
        return;
      if (result.status !== "reduced") break;
      task = reducedTask(task, result.model, result.log);
      const change = run.uses("lattice")
        ? yield* run.supervise(changeVariables(task.model, run.monitor))
        : undefined;
      if (change === "infeasible") break;
      // Presolve would substitute the new variables away again.
      isChanged = change !== undefined;
      if (change) task = changedTask(task, change);
    }
    yield* run.breathe();
    const problem = new MipProblem(task.model, task.priorities);
    if (findCrossedBounds(problem.relaxation)) break;
    yield* run.breathe(4 * countNonzeros(task.model.matrix));
    const quick = suitsQuickSearch(problem, run) ? createContext(problem, task) : undefined;
    if (quick && (yield* quickSearch(quick))) return;
    const context = createContext(problem, task);
    context.bestPoint = quick?.bestPoint;
    if ((yield* searchFromRoot(context)) === "done") return;
    task = {
      ...task,
      model: context.restricted(context.globalLower, context.globalUpper),
      basis: undefined,
    };
  }
  run.raiseBound(Infinity);
}

function reducedTask({ incumbents, priorities }: Task, model: Model, log: ActionLog): Task {
  const restored = (colValue: Float64Array): Float64Array => {
    const rounded = colValue.map((value, col) =>
      (model.integrality?.[col] ?? 0) & 1 ? Math.round(value) : value,
    );
    return (postsolve(log, { status: "interrupted", iterations: 0, colValue: rounded }) as Point)
      .colValue;
  };
  return {
    model,
    incumbents: {
      best: incumbents.best,
      offer: (colValue) => incumbents.offer(restored(colValue)),
    },
    priorities: priorities && Float64Array.from(log.originalCol, (col) => priorities[col]),
  };
}

function changedTask(
  { incumbents, priorities }: Task,
  { model, restore }: ChangeOfVariables,
): Task {
  return {
    model,
    incumbents: { best: incumbents.best, offer: (colValue) => incumbents.offer(restore(colValue)) },
    priorities: priorities && Float64Array.from(model.cost, (_, col) => priorities[col] ?? 0),
  };
}

function nestedSearches({ settings, monitor }: Run): NestedSearches {
  return {
    *improve(model, incumbents, nodeLimit): Steps<void> {
      const disabled = new Set([...settings.disabled, "rens", "rins", "feasibility-pump"] as const);
      const run = new Run(
        {
          ...settings,
          presolve: "all",
          nodeOrder: undefined,
          nodeLimit,
          disabled,
          isSubSearch: true,
        },
        monitor,
      );
      yield* solveModel({ model, incumbents }, run);
    },

    *ruleOutUnbounded(model, incumbents): Steps<boolean> {
      const feasibility = { ...model, offset: 0, cost: new Float64Array(model.matrix.cols) };
      const run = new Run({ ...settings, lattice: { offset: 0, step: 0 } }, monitor);
      const found = new Incumbent(feasibility, run);
      yield* solveModel({ model: feasibility, incumbents: found.asIncumbents() }, run);
      if (!found.colValue) return run.bound === Infinity;
      yield* incumbents.offer(found.colValue);
      throw new Halt("unbounded");
    },
  };
}
