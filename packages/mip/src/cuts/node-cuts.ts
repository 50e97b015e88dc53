import type { Steps } from "@lp/run";
import type { CutName } from "../component-names.js";
import type { SearchContext } from "../search/context.js";
import { separate } from "./separation.js";

/** Separation may take this share of the tree's work, and for each success the work of so many nodes. */
const SHARE = 0.015;
const NODES_SAVED = 2;
/** A tree that ends within so many iterations goes without. */
const FIRST_ITERATIONS = 8000;
/** It has succeeded if it prunes the node, or closes this share of the node's gap. */
const WORTHWHILE_GAIN = 0.3;
/** A cut leaves the LP after so many nodes at which it was slack. */
const OLDEST_IN_LP = 30;
const MOST_AT_ONCE = 20;
const LONGEST_CUT = 100;

/** Separates at nodes, with the families that held at the root and by the global bounds. */
export class NodeCuts {
  private readonly context: SearchContext;
  private readonly firstWork: number;
  private readonly firstNode: number;
  private work: number = 0;
  private successes: number = 0;
  /** The nodes' LPs before any cut was added here: how many, and their work. */
  private plainSolves: number = 0;
  private plainWork: number = 0;
  /** What the later ones have taken beyond that mean, with more rows and with starts that lost theirs. */
  private slowdown: number = 0;

  constructor(context: SearchContext) {
    this.context = context;
    this.firstWork = context.run.monitor.work;
    this.firstNode = context.run.nodes;
  }

  noteSolve(work: number): void {
    if (this.work > 0)
      this.slowdown = Math.max(0, this.slowdown + work - this.plainWork / this.plainSolves);
    else {
      this.plainSolves++;
      this.plainWork += work;
    }
  }

  /** At a fractional optimum. Returns whether the node must be solved again. */
  *run(): Steps<boolean> {
    const { context } = this;
    const { run, cuts, relaxation, cutoff, problem } = context;
    cuts.age();
    const cost = this.work + this.slowdown;
    const treeWork = run.monitor.work - this.firstWork - cost;
    const share = SHARE + (NODES_SAVED * this.successes) / (run.nodes - this.firstNode + 20);
    if (cost + context.workFor(FIRST_ITERATIONS) * SHARE >= share * treeWork) return false;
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
      const { iterations } = run.monitor;
      const result = yield* relaxation.attempt(Infinity);
      run.statistics.iterations.cuts += run.monitor.iterations - iterations;
      const gain = relaxation.objective - objective;
      if (result === "pruned" || gain > WORTHWHILE_GAIN * (cutoff.value() - objective))
        this.successes++;
    }
    run.monitor.spend(10 * problem.columns.index.length);
    this.work += run.monitor.work - before;
    return added.length > 0;
  }
}
