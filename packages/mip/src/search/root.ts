import type { Steps } from "@lp/run";
import { CutLoop } from "../cuts/cut-loop.js";
import { HeuristicScheduler } from "../heuristics/scheduler.js";
import { fallsApart } from "./components.js";
import type { SearchContext } from "./context.js";
import { fixByReducedCosts, RootReducedCosts } from "./reduced-cost-fixing.js";
import type { LpResult } from "./relaxation.js";
import { mayRestart, shrinkage } from "./restart.js";
import { type FindPartners, type TreeResult, TreeSearch } from "./tree-search.js";

/** While there is no point, the root's LP is solved in parts of so many iterations, each longer by the factor. */
const FIRST_PART = 400;
const PART_GROWTH = 3;

/** The root is presolved again once this share of the model has changed. */
const LEAST_SHRINKAGE = 0.3;

/** Propagates, and at first looks for a point. Returns whether that settles the model. */
export function* searchWithoutLp(context: SearchContext, isFirst: boolean): Steps<boolean> {
  const { run, cutoff, problem } = context;
  run.raiseBound(cutoff.roundedUp(Math.max(run.bound, problem.leastObjective)));
  if ((yield* context.propagateAll()) && isFirst)
    yield* new HeuristicScheduler(context).runWhileNoPoint(0);
  return cutoff.isWithinGap(run.bound);
}

/** Solves the root's LP, strengthens it with cuts and fixings, looks for points, and then branches. */
export function* searchFromRoot(
  context: SearchContext,
  findPartners?: FindPartners,
): Steps<TreeResult> {
  const { relaxation, run } = context;
  const heuristics = new HeuristicScheduler(context);
  const before = run.monitor.iterations;
  let result = yield* solveFirstLp(context, heuristics);
  run.statistics.iterations.root += run.monitor.iterations - before;
  if (context.cutoff.isWithinGap(run.bound)) return "done";
  // Whatever the root cannot settle, the tree does: its first node is the same LP.
  const isOpen = (): boolean =>
    result === "optimal" &&
    relaxation.fractional.length > 0 &&
    !context.cutoff.isWithinGap(relaxation.bound);

  const hasShrunk = (): boolean => mayRestart(context) && shrinkage(context) > LEAST_SHRINKAGE;
  const cutLoop = new CutLoop(context);
  for (const stage of ["before cuts", "after cuts"] as const) {
    if (stage === "after cuts" && isOpen())
      result = yield* cutLoop.run(() => heuristics.runIfOverdue());
    if (isOpen()) result = yield* tighten(context);
    if (isOpen() && !hasShrunk()) {
      yield* heuristics.runAtRoot(stage);
      result = context.propagate() ? yield* relaxation.solve() : "pruned";
    }
    if (isOpen()) result = yield* tighten(context);
    if (isOpen() && hasShrunk()) return "restart";
  }
  if (result === "pruned") {
    run.raiseBound(Infinity);
    return "done";
  }
  if (isOpen() && mayRestart(context) && fallsApart(context.problem.model, run)) return "restart";
  const rootCosts =
    result === "optimal" && run.uses("reduced-cost-fixing")
      ? new RootReducedCosts(context)
      : undefined;
  const tree = new TreeSearch(context, { heuristics, rootCosts });
  return yield* tree.run(findPartners?.(tree));
}

/** A user with a time limit needs a point, however long this LP takes. */
function* solveFirstLp(context: SearchContext, heuristics: HeuristicScheduler): Steps<LpResult> {
  const { relaxation, run, incumbents } = context;
  const seeksPoint = (): boolean => !run.settings.isSubSearch && incumbents.best() === Infinity;
  for (let part = FIRST_PART; seeksPoint() && context.propagate(); part *= PART_GROWTH) {
    const before = run.monitor.work;
    if (yield* relaxation.solvePartly(part)) break;
    yield* heuristics.runWhileNoPoint((run.monitor.work - before) / 4);
  }
  if (context.cutoff.isWithinGap(run.bound)) return "unfinished";
  return context.propagate() ? yield* relaxation.solve() : "pruned";
}

/** Takes what the current optimum proves: a bound, and fixings by reduced costs. */
function* tighten(context: SearchContext): Steps<LpResult> {
  const { relaxation, run, domain, cutoff } = context;
  run.raiseBound(cutoff.roundedUp(relaxation.bound));
  run.report();
  if (run.uses("reduced-cost-fixing"))
    fixByReducedCosts(context, (bound, value) => domain.tighten(bound, value));
  if (!context.propagate()) return "pruned";
  context.noteGlobalBounds();
  return yield* relaxation.solve();
}
