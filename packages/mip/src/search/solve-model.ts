import { findCrossedBounds } from "@lp/model";
import type { Steps } from "@lp/run";
import { countNonzeros } from "@lp/sparse";
import { Incumbent } from "../points/incumbent.js";
import { Halt, Run } from "../run.js";
import { type NestedSearches, SearchContext } from "./context.js";
import { MipProblem } from "./mip-problem.js";
import { prepare, type Task } from "./prepare.js";
import { quickSearch, suitsQuickSearch } from "./quick-search.js";
import { searchFromRoot } from "./root.js";

/** Presolves and searches, again after each restart. The run's bound then says what was proved. */
export function* solveModel(first: Task, run: Run): Steps<void> {
  const nested = nestedSearches(run);
  function* createContext(problem: MipProblem, { incumbents, basis }: Task): Steps<SearchContext> {
    const context = yield* SearchContext.create(problem, incumbents, run, nested);
    if (basis) context.relaxation.startFrom(basis);
    return context;
  }
  for (let task = first; ; run.statistics.restarts++) {
    const prepared = task.basis ? task : yield* prepare(task, run, nested);
    if (prepared === "infeasible") break;
    if (prepared === "unsettled") return;
    task = prepared;
    yield* run.breathe();
    const problem = new MipProblem(task.model, task.priorities);
    if (findCrossedBounds(problem.relaxation)) break;
    yield* run.breathe(4 * countNonzeros(task.model.matrix));
    const quick = suitsQuickSearch(problem, run) ? yield* createContext(problem, task) : undefined;
    if (quick && (yield* releasing(quick, quickSearch))) return;
    const context = yield* createContext(problem, task);
    context.bestPoint = quick?.bestPoint;
    if ((yield* releasing(context, searchFromRoot)) === "done") return;
    task = {
      ...task,
      model: context.restricted(context.globalLower, context.globalUpper),
      basis: undefined,
    };
  }
  run.raiseBound(Infinity);
}

function* releasing<Result>(
  context: SearchContext,
  search: (context: SearchContext) => Steps<Result>,
): Steps<Result> {
  try {
    return yield* search(context);
  } finally {
    context.relaxation.engine.release();
  }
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
