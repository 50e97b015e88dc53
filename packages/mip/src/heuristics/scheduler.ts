import type { Steps } from "@lp/run";
import type { SearchContext } from "../search/context.js";
import { diving } from "./diving.js";
import { feasibilityPump } from "./feasibility-pump.js";
import type { Heuristic } from "./heuristic.js";
import { rens } from "./rens.js";
import { rins } from "./rins.js";
import { rounding } from "./rounding.js";

/** A heuristic may take this share of the nodes' iterations, times a factor that follows its success. */
const ITERATION_SHARE = 0.05;
/** Besides its iterations, a sub-search costs about as much as this many. */
const SUB_SEARCH_OVERHEAD = 500;
const NODES_BETWEEN_RUNS = 10;

/** Decides which heuristic runs when, and keeps their counters. */
export class HeuristicScheduler {
  private readonly context: SearchContext;
  private nextNode: number = 0;

  constructor(context: SearchContext) {
    this.context = context;
  }

  /** Afterwards the relaxation must be solved again. */
  *runAtRoot(stage: "before cuts" | "after cuts"): Steps<void> {
    const { run, incumbents } = this.context;
    const iterations = 500 + run.statistics.iterations.root;
    yield* this.run(rounding, 0);
    if (run.settings.isSubSearch) {
      if (stage === "after cuts") yield* this.run(diving, iterations);
      return;
    }
    yield* this.run(diving, iterations);
    if (stage === "before cuts") return;
    yield* this.run(rens, 0);
    if (incumbents.best() === Infinity) yield* this.run(feasibilityPump, iterations);
    yield* this.run(rins, 0);
  }

  /** Returns whether the relaxation must be solved again. */
  *runInTree(): Steps<boolean> {
    const { run, incumbents } = this.context;
    const best = incumbents.best();
    yield* this.run(rounding, 0);
    if (run.nodes < this.nextNode || run.settings.isSubSearch) return incumbents.best() < best;
    this.nextNode = run.nodes + NODES_BETWEEN_RUNS;
    if (this.allowance(rins) > SUB_SEARCH_OVERHEAD * (1 + run.statistics.heuristics.rins.calls))
      yield* this.run(rins, 0);
    const allowance = this.allowance(diving);
    if (allowance > 0) yield* this.run(diving, 1000 + allowance);
    return allowance > 0 || incumbents.best() < best;
  }

  private allowance({ name }: Heuristic): number {
    const { iterations, heuristics } = this.context.run.statistics;
    const { calls, incumbents, iterations: spent } = heuristics[name];
    const success =
      this.context.incumbents.best() === Infinity ? 4 : 0.3 + (5 * (incumbents + 1)) / (calls + 2);
    return ITERATION_SHARE * success * (iterations.nodes + iterations.strongBranching) - spent;
  }

  private *run(heuristic: Heuristic, iterations: number): Steps<void> {
    const { context } = this;
    const { run, relaxation, incumbents, cutoff } = context;
    if (
      !run.uses(heuristic.name) ||
      relaxation.objective >= cutoff.value() ||
      cutoff.isWithinGap(relaxation.objective)
    )
      return;
    const counters = run.statistics.heuristics[heuristic.name];
    const [best, before] = [incumbents.best(), run.monitor.iterations];
    const restore = heuristic.movesEngine ? relaxation.save() : undefined;
    yield* heuristic.run(context, counters.calls++, iterations);
    restore?.();
    counters.iterations += run.monitor.iterations - before;
    if (incumbents.best() < best) counters.incumbents++;
  }
}
