import type { Steps } from "@lp/run";
import type { CutName } from "../component-names.js";
import type { SearchContext } from "../search/context.js";
import { fixByReducedCosts } from "../search/reduced-cost-fixing.js";
import type { LpResult } from "../search/relaxation.js";
import type { Cut } from "./cut-pool.js";
import { separate } from "./separation.js";

/**
 * The loop ends when its last `stallRounds` together gain less than `stallShare` of what all have gained,
 * or of the gap that is left. A family without a tight new cut for over `patience` rounds rests.
 */
const EFFORTS = {
  subSearch: { rounds: 5, stallRounds: 3, stallShare: 0.01, patience: 1, leastWork: 0 },
  usual: { rounds: 60, stallRounds: 3, stallShare: 0.025, patience: 1, leastWork: 0 },
  hard: { rounds: 200, stallRounds: 8, stallShare: 0.01, patience: 3, leastWork: 0.5 },
};
/** However well it goes, the loop ends once the work is so many times what it was, and this much more. */
const WORK_GROWTH = 3;
const BASE_WORK = 3e8;
/** A resting family is asked in every so-manyth round. */
const ROUNDS_ASLEEP = 4;
/** A cut leaves the LP after so many rounds in which it was slack. */
const OLDEST_IN_LP = 2;
/** A cut with no more entries hardly slows the LP. */
const SHORT_CUT = 30;

/** Rounds of separation at the root, for as long as they raise the bound. */
export class CutLoop {
  private readonly context: SearchContext;
  private readonly effort: typeof EFFORTS.usual;
  private readonly lastUseful: Map<Cut["family"], number> = new Map();

  constructor(context: SearchContext) {
    const { settings, triesHarder } = context.run;
    this.context = context;
    this.effort = EFFORTS[settings.isSubSearch ? "subSearch" : triesHarder ? "hard" : "usual"];
  }

  /** Needs a fractional optimum. `between` runs before each LP. */
  *run(between: () => Steps<unknown>): Steps<LpResult> {
    const { relaxation, run, cutoff, cuts } = this.context;
    const objectives = [relaxation.objective];
    run.boundWithoutCuts = Math.min(run.boundWithoutCuts, relaxation.objective);
    const before = run.monitor.iterations;
    // On a degenerate LP the bound may stand still for many rounds, and then jump.
    const leastWork = (1 + this.effort.leastWork) * run.monitor.work;
    const lastWork = Math.min(run.settings.workLimit, WORK_GROWTH * run.monitor.work + BASE_WORK);
    let result: LpResult = "optimal";
    for (let round = 1; round <= this.effort.rounds; round++) {
      const added = yield* this.separate(round);
      cuts.age();
      yield* cuts.exchange((cut) => cut.age > OLDEST_IN_LP, added);
      yield* between();
      result = this.context.propagate() ? yield* relaxation.solve() : "pruned";
      if (result !== "optimal") break;
      run.raiseBound(cutoff.roundedUp(relaxation.bound));
      run.report();
      objectives.push(relaxation.objective);
      for (let place = cuts.inLp.length - added.length; place < cuts.inLp.length; place++)
        if (cuts.isTight(place)) this.lastUseful.set(cuts.inLp[place].family, round + 1);
      if (
        added.length === 0 ||
        (run.monitor.work > leastWork && this.isStalled(objectives)) ||
        run.monitor.work >= lastWork ||
        relaxation.fractional.length === 0 ||
        cutoff.isWithinGap(relaxation.bound)
      )
        break;
    }
    if (result === "optimal") {
      // Long cuts slow every later LP, which only a better bound makes up for.
      const isInVain = relaxation.objective - objectives[0] <= cutoff.noise(objectives[0]);
      yield* cuts.exchange(() => true, []);
      cuts.ofRoot = cuts.inLp.filter((cut) => !isInVain || cut.index.length <= SHORT_CUT);
      result = yield* relaxation.solve();
    }
    for (const { family } of cuts.inLp) run.statistics.cuts[family].kept++;
    run.statistics.iterations.cuts += run.monitor.iterations - before;
    return result;
  }

  private isStalled(objectives: number[]): boolean {
    const { stallRounds, stallShare } = this.effort;
    if (objectives.length <= stallRounds) return false;
    const latest = objectives[objectives.length - 1];
    const gained = latest - this.context.run.boundWithoutCuts;
    const left = this.context.incumbents.best() - latest;
    const scale =
      this.context.run.triesHarder && left < Infinity ? left : Math.min(gained, 4 * left);
    const recent = latest - objectives[objectives.length - 1 - stallRounds];
    return recent <= stallShare * scale + 1e-9 * Math.abs(latest);
  }

  private *separate(round: number): Steps<Cut[]> {
    const { context } = this;
    const { run, domain, relaxation, problem, implications, cuts } = context;
    const { rows, cols, start } = problem.model.matrix;
    if (run.uses("reduced-cost-fixing"))
      fixByReducedCosts(context, (bound, value) => domain.tighten(bound, value));
    if (!context.propagate()) return [];
    for (const col of run.uses("propagation") ? relaxation.fractional : []) {
      const before = domain.work;
      implications.probe(col);
      if (run.monitor.spend(domain.work - before)) yield* run.breathe();
    }
    if (domain.isEmpty) return [];
    context.noteGlobalBounds();
    const isDue = (family: CutName): boolean =>
      round - (this.lastUseful.get(family) ?? 1) <= this.effort.patience ||
      round % ROUNDS_ASLEEP === 0;
    yield* separate(context, isDue, run.triesHarder ? 100 + 0.15 * cols : 80 + 0.1 * cols);
    return cuts.pool.select(relaxation.colValue, Math.min(500, 50 + rows), 2000 + start[cols] / 2);
  }
}
