import type { Steps } from "@lp/run";
import { countNonzeros } from "@lp/sparse";
import type { SearchContext } from "../search/context.js";
import { diving } from "./diving.js";
import { feasibilityJump } from "./feasibility-jump.js";
import { feasibilityPump } from "./feasibility-pump.js";
import { fixAndPropagate } from "./fix-and-propagate.js";
import type { Heuristic } from "./heuristic.js";
import { localSearch } from "./local-search.js";
import { neighbourhoodSearch } from "./neighbourhood-search.js";
import { rens } from "./rens.js";
import { rins } from "./rins.js";
import { rounding } from "./rounding.js";

/** The share of all work that each may take in the tree: times a factor that follows its success, or while there is no point. */
const SHARES = new Map([
  [neighbourhoodSearch, { improving: 0.08, seeking: 0 }],
  [diving, { improving: 0.04, seeking: 0.15 }],
  [fixAndPropagate, { improving: 0.02, seeking: 0.2 }],
  [feasibilityJump, { improving: 0.005, seeking: 0.03 }],
  [localSearch, { improving: 0.025, seeking: 0.04 }],
]);
const WITHOUT_LP = [localSearch, fixAndPropagate, feasibilityJump];
/** And that which each may take at the roots of restarts. */
const ROOT_SHARE = 0.02;
const NODES_BETWEEN_RUNS = 5;
/** A search that ends within this work would not earn back what the costlier ones take. */
const SHORT_SEARCH = 8e7;

/** Decides which heuristic runs when, and keeps their counters. */
export class HeuristicScheduler {
  private readonly context: SearchContext;
  /** What a pass over the model costs. */
  private readonly size: number;
  private nextNode: number = 0;

  constructor(context: SearchContext) {
    const { matrix } = context.problem.model;
    this.context = context;
    this.size = countNonzeros(matrix) + matrix.rows + matrix.cols;
  }

  /** Needs no LP. Each gets at least a few passes over the model. */
  *runWhileNoPoint(work: number): Steps<void> {
    const { run, incumbents } = this.context;
    if (run.settings.isSubSearch) return;
    // Without costs, a point ends the search.
    const passes = this.context.problem.model.cost.some((cost) => cost !== 0) ? 40 : 300;
    for (const heuristic of [feasibilityJump, fixAndPropagate])
      if (incumbents.best() === Infinity)
        yield* this.run(heuristic, Math.max(work, passes * this.size));
  }

  /** Between rounds of cuts. */
  *runIfOverdue(): Steps<void> {
    if (this.isOverdue()) yield* this.runWithoutLp();
  }

  /** Whether a plunge should be broken off for `runWithoutLp`. */
  isOverdue(): boolean {
    return this.context.incumbents.best() === Infinity && this.isDueAtRoot();
  }

  /** Afterwards the relaxation must be solved again. */
  *runAtRoot(stage: "before cuts" | "after cuts"): Steps<void> {
    const { run, incumbents } = this.context;
    const work = this.context.workFor(500 + run.statistics.iterations.root);
    const hasNone = (): boolean => incumbents.best() === Infinity;
    yield* this.run(rounding, 0);
    if (run.settings.isSubSearch) {
      if (stage === "after cuts") yield* this.run(diving, work);
      return;
    }
    if (stage === "before cuts") {
      if (run.statistics.restarts > 0 && !hasNone()) return;
      yield* this.run(fixAndPropagate, Math.max(10 * this.size, work / 16));
      yield* this.run(diving, work);
      yield* this.run(localSearch, 30 * this.size + work / 8);
      return yield* this.runWhileNoPoint(work / 8);
    }
    if (hasNone() || this.hasPaid(diving, 2)) yield* this.run(diving, work);
    if (this.hasPaid(rens, 1)) yield* this.run(rens, this.subSearchWork());
    if (hasNone()) yield* this.run(feasibilityPump, work);
    if (this.hasPaid(rins, 1)) yield* this.run(rins, this.subSearchWork());
  }

  /** After its free runs at the root, each further one takes a success, or enough other work since. */
  private hasPaid(heuristic: Heuristic, freeRuns: number): boolean {
    const { statistics, monitor } = this.context.run;
    const { calls, incumbents, work } = statistics.heuristics[heuristic.name];
    const isCheap = monitor.work > SHORT_SEARCH && work < ROOT_SHARE * monitor.work;
    return calls < freeRuns + incumbents || isCheap;
  }

  /** Returns whether the relaxation must be solved again. */
  *runInTree(): Steps<boolean> {
    const { run, incumbents } = this.context;
    const best = incumbents.best();
    yield* this.run(rounding, 0);
    if (run.nodes < this.nextNode || run.settings.isSubSearch) return incumbents.best() < best;
    this.nextNode = run.nodes + NODES_BETWEEN_RUNS;
    while (incumbents.best() < Infinity && this.allowance(neighbourhoodSearch) > 500 * this.size) {
      if (!(yield* this.run(neighbourhoodSearch, this.subSearchWork()))) break;
    }
    const allowance = this.allowance(diving);
    if (allowance > 0) yield* this.run(diving, this.context.workFor(1000) + allowance);
    return allowance > 0 || incumbents.best() < best;
  }

  /** Between plunges: whether those that need no LP should have a turn at the root. */
  isDueAtRoot(): boolean {
    const { run } = this.context;
    return (
      !run.settings.isSubSearch &&
      WITHOUT_LP.some((each) => run.uses(each.name) && this.isWorthStarting(each))
    );
  }

  /** Call with the domain at the root. */
  *runWithoutLp(): Steps<void> {
    for (const heuristic of WITHOUT_LP)
      if (this.isWorthStarting(heuristic)) yield* this.run(heuristic, this.allowance(heuristic));
  }

  /** Each run is longer than the last, as they start afresh. */
  private isWorthStarting(heuristic: Heuristic): boolean {
    const { work } = this.context.run.statistics.heuristics[heuristic.name];
    return this.allowance(heuristic) > 50 * this.size + 0.3 * work;
  }

  private subSearchWork(): number {
    const { work } = this.context.run.monitor;
    return Math.min(2000 * this.size, 0.3 * work) + 0.05 * work;
  }

  private allowance(heuristic: Heuristic): number {
    const { run, incumbents } = this.context;
    const { calls, incumbents: found, work } = run.statistics.heuristics[heuristic.name];
    if (heuristic !== diving && run.monitor.work < SHORT_SEARCH) return 0;
    const { improving = 0, seeking = 0 } = SHARES.get(heuristic) ?? {};
    const success = 0.2 + (6 * (found + 0.4)) / (calls + 3);
    const share = incumbents.best() === Infinity ? seeking : Math.min(0.5, improving * success);
    return share * run.monitor.work - work;
  }

  /** Returns whether it ran. */
  private *run(heuristic: Heuristic, work: number): Steps<boolean> {
    const { context } = this;
    const { run, relaxation, incumbents, cutoff } = context;
    const bound = WITHOUT_LP.includes(heuristic) ? run.bound : relaxation.objective;
    if (!run.uses(heuristic.name) || bound >= cutoff.value() || cutoff.isWithinGap(bound))
      return false;
    const counters = run.statistics.heuristics[heuristic.name];
    const [best, { iterations, work: before }] = [incumbents.best(), run.monitor];
    const restore = heuristic.movesEngine ? relaxation.save() : undefined;
    yield* heuristic.run(context, counters.calls++, work);
    restore?.();
    if (work > 0) run.monitor.spend(this.size);
    counters.iterations += run.monitor.iterations - iterations;
    counters.work += run.monitor.work - before;
    if (incumbents.best() < best) counters.incumbents++;
    return true;
  }
}
