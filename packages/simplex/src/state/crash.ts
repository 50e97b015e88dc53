import { RISE } from "./simplex-basis.js";
import type { SimplexState } from "./simplex-state.js";

/** A pivot is at least this share of its column's largest entry, so that the basis is well conditioned. */
const PIVOT_SHARE = 0.9;

/** Columns up to these lengths are offered in turn, the short ones first. */
const LENGTH_STEP = 2;
const LONGEST = 8;

/**
 * Puts columns in the place of equations' logicals, which would all have to leave. The basis stays
 * triangular, and as only columns without cost enter, the duals stay 0. Call on the basis of logicals.
 */
export function crash(state: SimplexState): void {
  const { program, basis, status: isTouched } = state;
  const { cols, cost, lower, upper } = program;
  const { start } = program.matrix;
  isTouched.fill(0);
  basis.vacate();
  for (let longest = 1; longest <= LONGEST; longest *= LENGTH_STEP) {
    for (let col = 0; col < cols; col++) {
      const length = start[col + 1] - start[col];
      if (length > longest || length <= longest >> 1) continue;
      if (cost[col] === 0 && upper[col] - lower[col] === Infinity) offer(state, col);
    }
  }
  basis.claimSlots();
}

function offer({ program, basis, status: isTouched }: SimplexState, col: i32): void {
  const { cols, lower, upper } = program;
  const { start, index, value } = program.matrix;
  let largest: f64 = 0;
  let pivot: f64 = 0;
  let pivotRow = 0;
  for (let k = start[col]; k < start[col + 1]; k++) {
    const row = index[k];
    const size = Math.abs(value[k]);
    largest = Math.max(largest, size);
    if (isTouched[row] || lower[cols + row] !== upper[cols + row] || size <= pivot) continue;
    pivot = size;
    pivotRow = row;
  }
  if (pivot === 0 || pivot < PIVOT_SHARE * largest) return;
  for (let k = start[col]; k < start[col + 1]; k++) isTouched[index[k]] = 1;
  basis.basic[pivotRow] = col;
  basis.setDirection(cols + pivotRow, RISE);
}
