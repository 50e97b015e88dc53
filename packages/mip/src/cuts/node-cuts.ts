import type { Steps } from "@lp/run";
import type { CutName } from "../options.js";
import type { SearchContext } from "../search/context.js";
import { separate } from "./separation.js";

/** Separation may take this share of the tree's work, times a factor that follows its success. */
const SHARE = 0.04;
const MOST_SHARE = 0.3;
/** It has succeeded if it prunes the node, or closes this share of the node's gap. */
const WORTHWHILE_GAIN = 0.1;
/** A cut leaves the LP after so many nodes at which it was slack. */
const OLDEST_IN_LP = 30;
const MOST_AT_ONCE = 20;
const LONGEST_CUT = 100;

/** Separates at nodes, with the families that held at the root and by the global bounds. */
export class NodeCuts {
  private readonly context: SearchContext;
  private readonly firstWork: number;
  private work: number = 0;
  private calls: number = 0;
  private successes: number = 0;

  constructor(context: SearchContext) {
    this.context = context;
    this.firstWork = context.run.monitor.work;
  }

  /** At a fractional optimum. Returns whether the node must be solved again. */
  *run(): Steps<boolean> {
    const { context } = this;
    const { run, cuts, relaxation, cutoff, problem } = context;
    cuts.age();
    const share = Math.min(MOST_SHARE, (SHARE * (1 + 10 * this.successes)) / (1 + this.calls / 2));
    if (this.work >= Math.max(SHARE / 4, share) * (run.monitor.work - this.firstWork)) return false;
    const [before, { objective }] = [run.monitor.work, relaxation];
    const hasHeld = (family: CutName): boolean => run.statistics.cuts[family].kept > 0;
    yield* separate(context, hasHeld, LONGEST_CUT);
    const added = cuts.pool.select(
      relaxation.colValue,
      MOST_AT_ONCE,
      200 + problem.columns.index.length / 10,
    );
    if (added.length > 0) {
      const lasting = new Set(cuts.ofRoot);
      yield* cuts.exchange((cut) => cut.age > OLDEST_IN_LP * (lasting.has(cut) ? 10 : 1), added);
      const result = yield* relaxation.attempt(Infinity);
      const gain = relaxation.objective - objective;
      if (result === "pruned" || gain > WORTHWHILE_GAIN * (cutoff.value() - objective))
        this.successes++;
    }
    run.monitor.spend(10 * problem.columns.index.length);
    this.calls++;
    this.work += run.monitor.work - before;
    return added.length > 0;
  }
}
