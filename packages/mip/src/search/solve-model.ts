import { findCrossedBounds } from "@lp/model";
import type { Steps } from "@lp/run";
import { countNonzeros } from "@lp/sparse";
import { Incumbent } from "../points/incumbent.js";
import { Halt, Run } from "../run.js";
import { withoutComponents } from "./components.js";
import { type NestedSearches, SearchContext } from "./context.js";
import { MipProblem } from "./mip-problem.js";
import { prepare, type Task, withoutSymmetry } from "./prepare.js";
import { quickSearch, suitsQuickSearch } from "./quick-search.js";
import { restarted } from "./restart.js";
import { searchFromRoot, searchWithoutLp } from "./root.js";
import type { FindPartners } from "./tree-search.js";

const TOO_DEAR_FOR_SUB_SEARCH = [
  "rens",
  "rins",
  "feasibility-pump",
  "gomory",
  "zero-half",
  "mixed-cover",
] as const;

/** Presolves and searches, again after each restart. The run's bound then says what was proved. */
export function* solveModel(first: Task, run: Run, findPartners?: FindPartners): Steps<void> {
  const nested = nestedSearches(run);
  function* createContext(
    problem: MipProblem,
    { incumbents, basis, meanGains }: Task,
  ): Steps<SearchContext> {
    const context = yield* SearchContext.create(problem, incumbents, run, nested);
    if (meanGains) context.pseudocosts.inherit(meanGains, run.settings.isSubSearch ? 4 : 1);
    if (basis) context.relaxation.startFrom(basis);
    return context;
  }
  for (let task = first, isFirst = true; ; isFirst = false) {
    const prepared = task.basis ? task : yield* prepare(task, run, nested);
    if (prepared === "infeasible") break;
    if (prepared === "unsettled") return;
    const rest = isFirst ? prepared : yield* withoutComponents(prepared, run, solveModel);
    if (rest === "infeasible") break;
    task = rest;
    yield* run.breathe();
    const problem = new MipProblem(task.model, task.priorities);
    if (findCrossedBounds(problem.relaxation)) break;
    yield* run.breathe(4 * countNonzeros(task.model.matrix));
    const quick =
      isFirst && suitsQuickSearch(problem, run) ? yield* createContext(problem, task) : undefined;
    if (quick && (yield* releasing(quick, quickSearch))) return;
    const context = yield* createContext(problem, task);
    const next = yield* releasing(context, () => searchOnce(context, task, isFirst, findPartners));
    if (!next) return;
    task = next;
  }
  run.raiseBound(Infinity);
}

/** Returns the task to go on with, unless the search has come to its end. */
function* searchOnce(
  context: SearchContext,
  task: Task,
  isFirst: boolean,
  findPartners: FindPartners | undefined,
): Steps<Task | undefined> {
  const { run } = context;
  // Points come first, as rows against symmetry make them harder to find.
  if (yield* searchWithoutLp(context, isFirst)) return undefined;
  const asymmetric = isFirst ? yield* withoutSymmetry(task, run) : undefined;
  if (asymmetric) return asymmetric;
  if ((yield* searchFromRoot(context, findPartners)) === "done") return undefined;
  run.statistics.restarts++;
  return restarted(context, task);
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

export function nestedSearches({ settings, monitor }: Run): NestedSearches {
  return {
    *improve(model, { incumbents, pseudocosts }, nodeLimit, work): Steps<boolean> {
      const disabled = new Set([...settings.disabled, ...TOO_DEAR_FOR_SUB_SEARCH]);
      const run = new Run(
        {
          ...settings,
          presolve: "all",
          nodeOrder: undefined,
          nodeLimit,
          workLimit: monitor.work + work,
          disabled,
          isSubSearch: true,
        },
        monitor,
      );
      yield* solveModel({ model, incumbents, meanGains: pseudocosts.meanGains() }, run);
      return run.nodes < nodeLimit && monitor.work < run.settings.workLimit;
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
