import type { Steps } from "@lp/run";
import type { SearchContext } from "../search/context.js";
import { fixByReducedCosts } from "../search/reduced-cost-fixing.js";
import type { LpResult } from "../search/relaxation.js";
import { clique } from "./clique.js";
import { cover } from "./cover.js";
import { type Cut, CutPool, cleanCut } from "./cut-pool.js";
import { gomory } from "./gomory.js";
import { Implications } from "./implications.js";
import { impliedBound } from "./implied-bound.js";
import { LpPoint } from "./lp-point.js";
import { mixedIntegerRounding } from "./mixed-integer-rounding.js";
import type { Separator } from "./separator.js";

export const SEPARATORS: readonly Separator[] = [
  impliedBound,
  clique,
  cover,
  mixedIntegerRounding,
  gomory,
];

const MOST_ROUNDS = 60;
const MOST_ROUNDS_OF_SUB_SEARCH = 5;
/** The loop ends when its last few rounds together add less than this share to what all have gained. */
const STALL_ROUNDS = 3;
const STALL_SHARE = 0.01;
/** A cut leaves the LP after so many rounds in which it was slack. */
const OLDEST_IN_LP = 2;

/** Rounds of separation at the root, for as long as they raise the bound. */
export class CutLoop {
  private readonly context: SearchContext;
  private readonly pool: CutPool = new CutPool();
  private readonly implications: Implications;
  /** The LP's rows after the model's. */
  private inLp: Cut[] = [];

  constructor(context: SearchContext) {
    this.context = context;
    this.implications = new Implications(context.domain);
  }

  /** Needs a fractional optimum. */
  *run(): Steps<LpResult> {
    const { relaxation, run, cutoff } = this.context;
    const objectives = [relaxation.objective];
    const before = run.monitor.iterations;
    let result: LpResult = "optimal";
    for (
      let round = 1;
      round <= (run.settings.isSubSearch ? MOST_ROUNDS_OF_SUB_SEARCH : MOST_ROUNDS);
      round++
    ) {
      const cuts = yield* this.separate();
      yield* this.exchangeCuts(OLDEST_IN_LP, cuts);
      result = this.context.propagate() ? yield* relaxation.solve() : "pruned";
      if (result !== "optimal") break;
      run.raiseBound(cutoff.roundedUp(relaxation.bound));
      run.report();
      objectives.push(relaxation.objective);
      const recentGain =
        round < STALL_ROUNDS ? Infinity : relaxation.objective - objectives[round - STALL_ROUNDS];
      const isStalled =
        recentGain <=
        STALL_SHARE * (relaxation.objective - objectives[0]) +
          1e-9 * Math.abs(relaxation.objective);
      if (
        cuts.length === 0 ||
        isStalled ||
        relaxation.fractional.length === 0 ||
        cutoff.isWithinGap(relaxation.bound)
      )
        break;
    }
    if (result === "optimal") {
      yield* this.exchangeCuts(0, []);
      result = yield* relaxation.solve();
    }
    for (const { family } of this.inLp) run.statistics.cuts[family].kept++;
    run.statistics.iterations.cuts += run.monitor.iterations - before;
    return result;
  }

  private *separate(): Steps<Cut[]> {
    const { context, pool, implications } = this;
    const { run, domain, relaxation, problem } = context;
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
    const point = new LpPoint(context, implications);
    const longest = 100 + 0.15 * cols;
    for (const { name, separate } of SEPARATORS) {
      if (!run.uses(name)) continue;
      yield* run.breathe(start[cols]);
      const task = separate(point, (terms, limit) => {
        const cut = cleanCut(point, terms, limit, name, longest);
        if (!cut) return false;
        pool.add(cut);
        run.statistics.cuts[name].found++;
        return true;
      });
      yield* run.supervise(task);
    }
    return pool.select(relaxation.colValue, Math.min(500, 50 + rows), 2000 + start[cols] / 2);
  }

  /** Drops the cuts that have been slack for more than `oldest` rounds, and adds others. */
  private *exchangeCuts(oldest: number, added: Cut[]): Steps<void> {
    const { relaxation, problem, run } = this.context;
    const { engine } = relaxation;
    const first = problem.rowLower.length;
    this.inLp.forEach((cut, k) => {
      cut.age = engine.isRowBasic(first + k) ? cut.age + 1 : 0;
    });
    const isOld = (cut: Cut): boolean => cut.age > oldest;
    yield* engine.changeRows((row) => row >= first && isOld(this.inLp[row - first]), added);
    yield* run.breathe();
    const dropped = this.inLp.filter(isOld);
    this.inLp = this.inLp.filter((cut) => !isOld(cut)).concat(added);
    for (const { family } of added) run.statistics.cuts[family].added++;
    for (const cut of dropped) this.pool.add(cut);
  }
}
