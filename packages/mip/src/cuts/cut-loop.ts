import type { Steps } from "@lp/run";
import type { CutName } from "../options.js";
import type { SearchContext } from "../search/context.js";
import { fixByReducedCosts } from "../search/reduced-cost-fixing.js";
import type { LpResult } from "../search/relaxation.js";
import { clique } from "./clique.js";
import { cover } from "./cover.js";
import { type Cut, CutPool, cleanCut } from "./cut-pool.js";
import { flowCover } from "./flow-cover.js";
import { gomory } from "./gomory.js";
import { Implications } from "./implications.js";
import { impliedBound } from "./implied-bound.js";
import { LpPoint } from "./lp-point.js";
import { mixedIntegerRounding } from "./mixed-integer-rounding.js";
import type { Separator } from "./separator.js";
import { zeroHalf } from "./zero-half.js";

export const SEPARATORS: readonly Separator[] = [
  impliedBound,
  clique,
  cover,
  flowCover,
  mixedIntegerRounding,
  zeroHalf,
  gomory,
];

const MOST_ROUNDS = 60;
const MOST_ROUNDS_OF_SUB_SEARCH = 5;
/** The loop ends when its last few rounds together add less than this share to what all have gained. */
const STALL_ROUNDS = 3;
const STALL_SHARE = 0.01;
/** A cut leaves the LP after so many rounds in which it was slack. */
const OLDEST_IN_LP = 2;
const SHORT_CUT = 30;
/** A family without a tight new cut for more than so many rounds is asked only in every so-manyth. */
const PATIENCE = 1;
const ROUNDS_ASLEEP = 4;

/** Rounds of separation at the root, for as long as they raise the bound. */
export class CutLoop {
  private readonly context: SearchContext;
  private readonly pool: CutPool = new CutPool();
  private readonly implications: Implications;
  /** The LP's rows after the model's. */
  private inLp: Cut[] = [];
  private added: Cut[] = [];
  private readonly lastUseful: Map<CutName, number> = new Map();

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
      const cuts = yield* this.separate(round);
      yield* this.exchangeCuts((cut) => cut.age > OLDEST_IN_LP, cuts);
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
        run.monitor.work >= run.settings.workLimit ||
        relaxation.fractional.length === 0 ||
        cutoff.isWithinGap(relaxation.bound)
      )
        break;
    }
    if (result === "optimal") {
      // Long cuts slow every later LP, which only a better bound makes up for.
      const isInVain = relaxation.objective - objectives[0] <= cutoff.noise(objectives[0]);
      yield* this.exchangeCuts(
        (cut) => cut.age > 0 || (isInVain && cut.index.length > SHORT_CUT),
        [],
      );
      result = yield* relaxation.solve();
    }
    for (const { family } of this.inLp) run.statistics.cuts[family].kept++;
    run.statistics.iterations.cuts += run.monitor.iterations - before;
    return result;
  }

  private *separate(round: number): Steps<Cut[]> {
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
      if (!run.uses(name) || !this.isDue(name, round)) continue;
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

  /** A family whose cuts the LP has not held on to of late is asked only now and then. */
  private isDue(family: CutName, round: number): boolean {
    const { engine } = this.context.relaxation;
    const first = engine.model.matrix.rows - this.added.length;
    if (this.added.some((cut, k) => cut.family === family && !engine.isRowBasic(first + k)))
      this.lastUseful.set(family, round);
    const idle = round - (this.lastUseful.get(family) ?? 1);
    return idle <= PATIENCE || round % ROUNDS_ASLEEP === 0;
  }

  /** Ages the slack cuts, drops some and adds others. */
  private *exchangeCuts(isOld: (cut: Cut) => boolean, added: Cut[]): Steps<void> {
    const { relaxation, problem, run } = this.context;
    const { engine } = relaxation;
    const first = problem.rowLower.length;
    this.inLp.forEach((cut, k) => {
      cut.age = engine.isRowBasic(first + k) ? cut.age + 1 : 0;
    });
    yield* engine.changeRows((row) => row >= first && isOld(this.inLp[row - first]), added);
    yield* run.breathe();
    const dropped = this.inLp.filter(isOld);
    this.inLp = this.inLp.filter((cut) => !isOld(cut)).concat(added);
    this.added = added;
    for (const { family } of added) run.statistics.cuts[family].added++;
    for (const cut of dropped) this.pool.add(cut);
  }
}
