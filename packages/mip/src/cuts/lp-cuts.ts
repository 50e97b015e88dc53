import type { Steps } from "@lp/run";
import type { SimplexEngine, WarmStart } from "@lp/simplex/internal";
import type { Run } from "../run.js";
import { type Cut, CutPool } from "./cut-pool.js";
import type { Arc } from "./precedences.js";

/** A basis, with the cuts that the LP had then. */
export interface NodeStart extends WarmStart {
  cuts: readonly Cut[];
}

/** The cuts that are rows of the LP, after the model's, and the pool of the others. All hold in the whole tree. */
export class LpCuts {
  readonly pool: CutPool = new CutPool();
  /** Replaced at each change, so that a `NodeStart` may keep it. */
  inLp: readonly Cut[] = [];
  /** Those that the root's LP ended with. */
  ofRoot: readonly Cut[] = [];
  /** Found when cuts are first sought. */
  precedences: Arc[][] | undefined = undefined;
  private readonly engine: SimplexEngine;
  private readonly run: Run;
  private readonly firstRow: number;

  constructor(engine: SimplexEngine, run: Run) {
    this.engine = engine;
    this.run = run;
    this.firstRow = engine.model.matrix.rows;
  }

  isTight(place: number): boolean {
    return !this.engine.isRowBasic(this.firstRow + place);
  }

  /** At an optimum. */
  age(): void {
    const { inLp } = this;
    for (let k = 0; k < inLp.length; k++) inLp[k].age = this.isTight(k) ? 0 : inLp[k].age + 1;
  }

  /** Moves the old cuts that are slack to the pool, and adds others. */
  *exchange(isOld: (cut: Cut) => boolean, added: readonly Cut[]): Steps<void> {
    const { inLp, firstRow, run } = this;
    const goes = inLp.map((cut, place) => isOld(cut) && !this.isTight(place));
    if (added.length === 0 && !goes.includes(true)) return;
    yield* this.engine.changeRows((row) => row >= firstRow && goes[row - firstRow], added);
    yield* run.breathe();
    this.inLp = inLp.filter((_, place) => !goes[place]).concat(added);
    for (const { family } of added) run.statistics.cuts[family].added++;
    for (const [place, cut] of inLp.entries())
      if (goes[place] && cut.family !== "lazy") this.pool.add(cut);
  }

  warmStart(): NodeStart {
    const { basic, weights } = this.engine.getWarmStart();
    return { basic, weights, cuts: this.inLp };
  }

  /** Newer cuts start basic. If one that held the basis is gone, the engine stays where it is. */
  startFrom(start: NodeStart): void {
    const current = this.renumbered(start, this.inLp);
    if (current) this.engine.setWarmStart(current);
  }

  /** The start for an LP with other cuts. */
  renumbered(start: NodeStart, inLp: readonly Cut[]): WarmStart | undefined {
    if (start.cuts === inLp) return start;
    const { firstRow } = this;
    const first = this.engine.model.matrix.cols + firstRow;
    const variableOf = new Map(inLp.map((cut, place) => [cut, first + place]));
    const basic: number[] = [];
    const weights: number[] = [];
    start.basic.forEach((old, slot) => {
      const variable = old < first ? old : variableOf.get(start.cuts[old - first]);
      if (variable === undefined) return;
      basic.push(variable);
      weights.push(start.weights[slot]);
    });
    for (const cut of start.cuts) variableOf.delete(cut);
    for (const variable of variableOf.values()) {
      basic.push(variable);
      weights.push(1);
    }
    if (basic.length !== firstRow + inLp.length) return undefined;
    return { basic: Int32Array.from(basic), weights: Float32Array.from(weights) };
  }
}
