import { NONE } from "../state/simplex-basis.js";
import type { SimplexState } from "../state/simplex-state.js";

/** A shorter step is preferred to a pivot below this share of the largest that was passed. */
const ACCEPTABLE_PIVOT_SHARE = 0.1;

/**
 * The primal ratio test in Harris's two passes: the longest step that the bounds allow when they
 * are widened by the tolerance, then the largest pivot that blocks within it.
 *
 * In phase 1 a variable that is out of bounds does not block where it comes in. The step passes
 * such breakpoints for as long as the sum of infeasibilities keeps falling.
 */
export class HarrisRatioTest {
  /** How far the entering variable moves; never negative. */
  step: number = 0.5;
  leavesAtUpper: boolean = false;
  private readonly state: SimplexState;
  private readonly blockers: Int32Array;
  private blockerCount: number = 0;
  private readonly breakpoints: number[] = [];

  constructor(state: SimplexState) {
    this.state = state;
    this.blockers = new Int32Array(state.program.rows);
  }

  /** The entering variable moves by `way` = ±1 and gains `gain` a unit. NONE if nothing blocks. */
  chooseLeavingRow(way: number, gain: number, pivotTolerance: number): number {
    const limit = this.findLongestStep(way, pivotTolerance);
    const blocker = this.findLargestBlocker(way, limit);
    return this.breakpoints.length === 0 ? blocker : this.passBreakpoints(way, gain, blocker);
  }

  private findLongestStep(way: number, pivotTolerance: number): number {
    const { blockers, breakpoints } = this;
    const { tolerance, values, pivotColumn } = this.state;
    const { basic, basicLower, basicUpper } = values;
    const { index, value: alpha, count } = pivotColumn;
    let limit = Infinity;
    let blockerCount = 0;
    breakpoints.length = 0;
    // unroll
    for (let k = 0; k < count; k++) {
      const slot = index[k];
      const size = Math.abs(alpha[slot]);
      if (size <= pivotTolerance) continue;
      const rises = way * alpha[slot] < 0;
      const ahead = rises ? basicUpper[slot] - basic[slot] : basic[slot] - basicLower[slot];
      const behind = rises ? basic[slot] - basicLower[slot] : basicUpper[slot] - basic[slot];
      if (behind < -tolerance) breakpoints.push(slot);
      if (ahead < -tolerance || ahead === Infinity || ahead > limit * size) continue;
      blockers[blockerCount++] = slot;
      if (ahead + tolerance < limit * size) limit = (ahead + tolerance) / size;
    }
    this.blockerCount = blockerCount;
    return limit;
  }

  private findLargestBlocker(way: number, limit: number): number {
    const { basic, basicLower, basicUpper } = this.state.values;
    const alpha = this.state.pivotColumn.value;
    let best = NONE;
    let largest = 0;
    this.step = Infinity;
    for (let k = 0; k < this.blockerCount; k++) {
      const slot = this.blockers[k];
      const size = Math.abs(alpha[slot]);
      const rises = way * alpha[slot] < 0;
      const ratio =
        (rises ? basicUpper[slot] - basic[slot] : basic[slot] - basicLower[slot]) / size;
      if (ratio > limit || size <= largest) continue;
      best = slot;
      largest = size;
      this.step = Math.max(0, ratio);
      this.leavesAtUpper = rises;
    }
    return best;
  }

  private passBreakpoints(way: number, gain: number, blocker: number): number {
    const { values, pivotColumn } = this.state;
    const alpha = pivotColumn.value;
    const ratio = (slot: number): number => Math.abs(values.excess(slot) / alpha[slot]);
    const reached = this.breakpoints.filter((slot) => ratio(slot) <= this.step);
    reached.sort((first, second) => ratio(first) - ratio(second));
    let slope = gain;
    let largest = 0;
    let passed = 0;
    while (passed < reached.length && slope > 0) {
      const size = Math.abs(alpha[reached[passed++]]);
      slope -= size;
      largest = Math.max(largest, size);
    }
    const acceptable = ACCEPTABLE_PIVOT_SHARE * Math.min(1, largest);
    if (slope > 0 && blocker !== NONE && Math.abs(alpha[blocker]) >= acceptable) return blocker;
    while (Math.abs(alpha[reached[passed - 1]]) < acceptable) passed--;
    const slot = reached[passed - 1];
    this.step = ratio(slot);
    this.leavesAtUpper = way * alpha[slot] > 0;
    return slot;
  }
}
