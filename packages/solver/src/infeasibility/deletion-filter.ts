import { solveMip } from "@lp/mip";
import type { Model, Point } from "@lp/model";
import { enforcedAt, isDiscrete, withOneSidedIndicators } from "@lp/model/internal";
import { withBigMs } from "@lp/presolve/internal";
import { finish, type Limits, Monitor } from "@lp/run";
import { findInfeasibleSet } from "@lp/simplex";
import { type Bound, type Bounds, withoutObjective } from "./bounds.js";

/** A bound that so many nodes cannot settle is kept for now, and tried again with more. */
const FIRST_NODES = 300;
const NODE_GROWTH = 10;
const MOST_NODES = 1e9;
/** A point that misses a bound by less is taken to meet it. */
const TOLERANCE = 1e-7;

/**
 * Shrinks the bounds of an infeasible model to a set that is infeasible by itself. It is Chinneck's deletion
 * filter, on blocks that are halved when they cannot go whole.
 */
export class DeletionFilter {
  /** Always infeasible. */
  kept: Set<Bound>;
  private readonly bounds: Bounds;
  private readonly limits: Limits;
  private readonly monitor: Monitor;
  /** For each point that was found, the kept bounds that it misses. They cannot all go. */
  private readonly corrections: Bound[][] = [];

  constructor(bounds: Bounds, limits: Limits) {
    this.bounds = bounds;
    this.limits = limits;
    this.monitor = new Monitor(limits);
    this.kept = new Set(bounds.all);
  }

  /** Returns whether the set was shown to be irreducible. */
  run(): boolean {
    const whole = this.bounds.modelWith(this.kept);
    const isIrreducible = this.keepLinearConflict(whole);
    if (isIrreducible !== undefined && !isDiscrete(whole)) return isIrreducible;
    let doubtful = [...this.kept];
    for (let nodes = FIRST_NODES; nodes < MOST_NODES && doubtful.length > 0; nodes *= NODE_GROWTH) {
      // Rows go first, while the bounds of the columns still keep each search finite.
      const blocks = ["row", "column"].map((kind) =>
        doubtful.filter((bound) => bound.kind === kind),
      );
      doubtful = blocks.flatMap((block) => this.drop(block, nodes));
    }
    return doubtful.length === 0;
  }

  private get rest(): Limits {
    const { timeLimit = Infinity, signal } = this.limits;
    return { timeLimit: Math.max(0, timeLimit - this.monitor.seconds), signal };
  }

  /** Starts from the conflict of the relaxation if it has one, and returns whether that is irreducible. */
  private keepLinearConflict(whole: Model): boolean | undefined {
    const { bounds } = this;
    const { model, originalRow } = withOneSidedIndicators(whole);
    const supports = new Map<number, number>();
    const relaxed = findInfeasibleSet(withBigMs(model, Infinity, supports), this.rest);
    if (!relaxed) return undefined;
    const keys = new Set(
      relaxed.conflicts.flatMap(({ kind, index, side }) => {
        if (kind === "column") return `column ${index} ${side}`;
        const support = supports.get(index);
        return [
          `row ${originalRow[index]} ${side}`,
          `row ${support} lower`,
          `row ${support} upper`,
        ];
      }),
    );
    // A big M also rests on the bounds of its columns.
    const isNeeded = ({ kind, index, side }: Bound): boolean =>
      keys.has(`${kind} ${index} ${side}`) ||
      (kind === "column" && Boolean(whole.indicators?.length));
    this.kept = new Set(bounds.all.filter(isNeeded));
    return relaxed.isIrreducible;
  }

  /** Returns those that could be neither dropped nor shown to be needed. */
  private drop(block: Bound[], nodeLimit: number): Bound[] {
    const { kept, corrections } = this;
    if (block.length === 0 || finish(this.monitor.breathe())) return block;
    for (const bound of block) kept.delete(bound);
    const hasPoint = corrections.some((missed) => missed.every((bound) => !kept.has(bound)));
    const status = hasPoint ? "optimal" : this.search(block, nodeLimit);
    if (status === "infeasible") return [];
    for (const bound of block) kept.add(bound);
    if (block.length === 1) return status === "optimal" ? [] : block;
    const half = block.length >> 1;
    return this.drop(block.slice(0, half), nodeLimit).concat(
      this.drop(block.slice(half), nodeLimit),
    );
  }

  private search(dropped: Bound[], nodeLimit: number): string {
    const { bounds } = this;
    const solution = solveMip(withoutObjective(bounds.modelWith(this.kept)), {
      ...this.rest,
      nodeLimit,
    });
    if (solution.status === "optimal")
      this.corrections.push(missedAt(bounds.model, solution, dropped));
    return solution.status;
  }
}

function missedAt(model: Model, { colValue, rowValue }: Point, bounds: Bound[]): Bound[] {
  const { rowLower, rowUpper } = enforcedAt(model, colValue);
  return bounds.filter(({ kind, index, side, value }) => {
    if (kind === "row" && (side === "lower" ? rowLower : rowUpper)[index] !== value) return false;
    const excess = (kind === "row" ? rowValue : colValue)[index] - value;
    return (side === "lower" ? -excess : excess) > TOLERANCE;
  });
}
