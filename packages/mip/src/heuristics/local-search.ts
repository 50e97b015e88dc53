import type { Steps } from "@lp/run";
import { ChoiceGroups } from "./choice-groups.js";
import { ExchangeSearch } from "./exchange-search.js";
import type { Heuristic } from "./heuristic.js";

/** Each better point earns the budget again, up to so many times. */
const MOST_RENEWAL = 4;

/** From the incumbent, with the objective as one more row that asks for a better one. */
export const localSearch: Heuristic = {
  name: "local-search",
  movesEngine: false,
  *run(context, call, work): Steps<void> {
    const { problem, run, incumbents, relaxation, cutoff, globalLower, globalUpper } = context;
    const start = incumbents.point() ?? (relaxation.hasSolution ? relaxation.colValue : undefined);
    if (!start || problem.holes.length > 0 || problem.model.sets?.length) return;
    context.followCutoff();
    const constraints = { ...context.domain.constraints };
    constraints.rowUpper = constraints.rowUpper.slice();
    const objectiveRow = problem.rowUpper.length;
    const groups = new ChoiceGroups(problem, globalLower, globalUpper);
    const bounds = { lower: globalLower, upper: globalUpper };
    const search = new ExchangeSearch(constraints, bounds, groups, start, call);
    const { state } = search;
    let [lastWork, reported] = [work, 0];
    let best: Float64Array | undefined;
    while (state.work < Math.min(lastWork, MOST_RENEWAL * work)) {
      if (state.violated.size === 0) {
        best = state.point.slice();
        if (objectiveRow === constraints.rowUpper.length) break;
        const objective = problem.model.offset + state.activity[objectiveRow];
        if (cutoff.below(objective) < run.bound) break;
        // Continuous columns would otherwise creep towards the optimum by the tolerance.
        const wanted = Math.min(
          cutoff.below(objective),
          objective - 1e-4 * Math.abs(objective) - 1e-6,
        );
        constraints.rowUpper[objectiveRow] = wanted - problem.model.offset;
        state.review(objectiveRow);
        state.work += best.length;
        lastWork = state.work + work;
      } else search.step();
      if (run.monitor.spend(state.work - reported)) {
        // A stop must not lose the point.
        if (best && (yield* run.monitor.breathe())) break;
        yield* run.breathe();
      }
      reported = state.work;
    }
    if (best) yield* incumbents.offer(best);
  },
};
