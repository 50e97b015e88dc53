import type { Steps } from "@lp/run";
import { CutLoop } from "../cuts/cut-loop.js";
import { HeuristicScheduler } from "../heuristics/scheduler.js";
import type { SearchContext } from "./context.js";
import { fixByReducedCosts, RootReducedCosts } from "./reduced-cost-fixing.js";
import type { LpResult } from "./relaxation.js";
import { shouldRestart } from "./restart.js";
import { type TreeResult, TreeSearch } from "./tree-search.js";

/** Solves the root's LP, strengthens it with cuts and fixings, looks for points, and then branches. */
export function* searchFromRoot(context: SearchContext): Steps<TreeResult> {
  const { relaxation, run } = context;
  const heuristics = new HeuristicScheduler(context);
  const before = run.monitor.iterations;
  let result: LpResult = (yield* context.propagateAll()) ? yield* relaxation.solve() : "pruned";
  run.statistics.iterations.root += run.monitor.iterations - before;
  // Whatever the root cannot settle, the tree does: its first node is the same LP.
  const isOpen = (): boolean =>
    result === "optimal" &&
    relaxation.fractional.length > 0 &&
    !context.cutoff.isWithinGap(relaxation.bound);

  const cutLoop = new CutLoop(context);
  for (const stage of ["before cuts", "after cuts"] as const) {
    if (stage === "after cuts" && isOpen()) result = yield* cutLoop.run();
    if (isOpen()) result = yield* tighten(context);
    if (isOpen() && !shouldRestart(context, 0)) {
      yield* heuristics.runAtRoot(stage);
      result = yield* relaxation.solve();
    }
    if (isOpen()) result = yield* tighten(context);
    if (isOpen() && shouldRestart(context, 0)) return "restart";
  }
  if (result === "pruned") {
    run.raiseBound(Infinity);
    return "done";
  }
  const rootCosts =
    result === "optimal" && run.uses("reduced-cost-fixing")
      ? new RootReducedCosts(context)
      : undefined;
  return yield* new TreeSearch(context, { heuristics, rootCosts }).run();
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
