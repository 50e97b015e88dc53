import type { Steps } from "@lp/run";
import { countNonzeros } from "@lp/sparse";
import type { Run } from "../run.js";
import type { SearchContext } from "./context.js";
import type { MipProblem } from "./mip-problem.js";
import { TreeSearch } from "./tree-search.js";

const MOST_NONZEROS = 1000;
/** In iterations plus nodes. It is about what cuts and heuristics cost at the root of such a model. */
const BUDGET = 800;

/** A user's small limit on nodes is better spent after cuts. */
export function suitsQuickSearch({ model }: MipProblem, run: Run): boolean {
  return (
    run.uses("quick-search") &&
    !run.settings.isSubSearch &&
    run.settings.nodeLimit > 2 * BUDGET &&
    countNonzeros(model.matrix) <= MOST_NONZEROS
  );
}

/**
 * Branch-and-bound without cuts or heuristics, on a budget. Most small models end here at a fraction
 * of the cost; the others keep its incumbent and bound. Returns whether the model is settled.
 */
export function* quickSearch(context: SearchContext): Steps<boolean> {
  const { relaxation, run, cutoff } = context;
  const before = run.monitor.iterations;
  if (yield* context.propagateAll()) yield* relaxation.solve();
  run.statistics.iterations.root += run.monitor.iterations - before;
  yield* new TreeSearch(context, { budget: BUDGET }).run();
  return run.bound >= cutoff.value() || cutoff.isWithinGap(run.bound);
}
