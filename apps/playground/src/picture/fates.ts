import type { Model, Place } from "@lp/model";
import type { Removal, RuleName } from "@lp/postsolve";

/** What became of each row and column. */
export class Fates {
  /** For each row and column, its place in `removals`, or the length of that if it stayed. */
  readonly order: Record<Place["kind"], Int32Array>;
  readonly removals: Removal[];
  /** How many rows and columns each rule removed, the largest count first. */
  readonly counts: [RuleName, number][];

  constructor({ matrix }: Model, removals: Removal[]) {
    this.removals = removals;
    this.order = {
      row: new Int32Array(matrix.rows).fill(removals.length),
      column: new Int32Array(matrix.cols).fill(removals.length),
    };
    const counts = new Map<RuleName, number>();
    for (const [position, { kind, index, rule }] of removals.entries()) {
      this.order[kind][index] = position;
      counts.set(rule, (counts.get(rule) ?? 0) + 1);
    }
    this.counts = [...counts].sort(([, first], [, second]) => second - first);
  }

  of({ kind, index }: Place): Removal | undefined {
    return this.removals[this.order[kind][index]];
  }
}
