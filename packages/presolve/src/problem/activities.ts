import { ROUNDING_ERROR } from "../tolerances.js";
import type { Lines } from "./editable-matrix.js";

/** A sum is computed anew once terms this many times its size have passed through it. */
const CANCELLATION_LIMIT = 1e5;

/** One end of every row's activity range: a sum of finite terms and a count of infinite ones. */
export class ActivityEnd {
  readonly sum: Float64Array;
  readonly infinite: Int32Array;
  /** The sizes of all terms that have passed through each sum, which bound its error. */
  readonly traffic: Float64Array;
  /** −∞ for the least activity and +∞ for the greatest. */
  private readonly infinity: number;

  constructor(rows: number, infinity: number) {
    this.sum = new Float64Array(rows);
    this.infinite = new Int32Array(rows);
    this.traffic = new Float64Array(rows);
    this.infinity = infinity;
  }

  /** Adds a term `times` = 1 or −1 times. */
  add(row: number, term: number, times: number): void {
    if (term === this.infinity) this.infinite[row] += times;
    else {
      this.sum[row] += times * term;
      this.traffic[row] += Math.abs(term);
    }
  }

  of(row: number): number {
    return this.infinite[row] > 0 ? this.infinity : this.sum[row];
  }

  /** The row's activity without one of its terms. */
  without(row: number, term: number): number {
    if (term === this.infinity) return this.infinite[row] === 1 ? this.sum[row] : term;
    return this.infinite[row] === 0 ? this.sum[row] - term : this.infinity;
  }

  error(row: number): number {
    return ROUNDING_ERROR * this.traffic[row];
  }

  clear(row: number): void {
    this.sum[row] = 0;
    this.infinite[row] = 0;
    this.traffic[row] = 0;
  }
}

/**
 * The least and greatest activity of each row over the column bounds, kept incrementally.
 * They are taken over `lower` and `upper`, which may lag behind bounds that have been tightened.
 */
export class Activities {
  readonly least: ActivityEnd;
  readonly greatest: ActivityEnd;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** The traffic at which each row is next checked for cancellation. */
  private readonly checkAt: Float64Array;
  private readonly rows: Lines;

  constructor(rows: Lines, colLower: Float64Array, colUpper: Float64Array) {
    const count = rows.start.length;
    this.least = new ActivityEnd(count, -Infinity);
    this.greatest = new ActivityEnd(count, Infinity);
    this.lower = colLower.slice();
    this.upper = colUpper.slice();
    this.checkAt = new Float64Array(count);
    this.rows = rows;
    for (let row = 0; row < count; row++) this.recompute(row);
  }

  /** Counts an entry `times` = 1 or −1 times. */
  add(row: number, col: number, coefficient: number, times: number): void {
    this.least.add(row, this.leastTerm(col, coefficient), times);
    this.greatest.add(row, this.greatestTerm(col, coefficient), times);
  }

  leastTerm(col: number, coefficient: number): number {
    return coefficient * (coefficient > 0 ? this.lower[col] : this.upper[col]);
  }

  greatestTerm(col: number, coefficient: number): number {
    return coefficient * (coefficient > 0 ? this.upper[col] : this.lower[col]);
  }

  /** Recomputes a row from which large terms have gone. Costs constant time on average. */
  refresh(row: number): void {
    const { least, greatest } = this;
    const traffic = least.traffic[row] + greatest.traffic[row];
    if (traffic <= this.checkAt[row]) return;
    const size = 1 + Math.abs(least.sum[row]) + Math.abs(greatest.sum[row]);
    if (traffic > CANCELLATION_LIMIT * size) this.recompute(row);
  }

  recompute(row: number): void {
    const { start, end, index, value } = this.rows;
    this.least.clear(row);
    this.greatest.clear(row);
    for (let k = start[row], last = end[row]; k < last; k++) this.add(row, index[k], value[k], 1);
    this.checkAt[row] = 1.25 * (this.least.traffic[row] + this.greatest.traffic[row]);
  }
}
