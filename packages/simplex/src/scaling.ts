import type { Model } from "@lp/model";
import type { SparseMatrix } from "@lp/sparse";

/** The scaled matrix is `row[i] · a[i][j] · col[j]`. Powers of two, so scaling loses no digits. */
export interface Scaling {
  row: Float64Array;
  col: Float64Array;
}

const GEOMETRIC_PASSES = 3;
/** A matrix whose entries are all within this factor of 1 is best left as its author wrote it. */
const WELL_SCALED = 5;
/** Up to this ratio of the largest entry to the smallest, equilibration alone needs fewer iterations. */
const WIDE_RANGE = 1e10;
const LARGEST_FACTOR = 2 ** 30;
const LARGEST_COST_PRESERVING_FACTOR = 2 ** 14;
/** No row is kept large for the sake of a smaller entry, which may be noise in the data. */
const SMALL_ENTRY = 1e-3;

export function unitScaling({ rows, cols }: SparseMatrix): Scaling {
  return { row: new Float64Array(rows).fill(1), col: new Float64Array(cols).fill(1) };
}

/**
 * Brings each row's mean entry and then each column's largest to 1. If the entries span a wide
 * range, columns and rows are first divided in turn by the geometric mean of their extremes.
 */
export function chooseScaling(matrix: SparseMatrix): Scaling {
  const scaling = unitScaling(matrix);
  const [smallest, largest] = extremeEntries(matrix);
  if (isWellScaled([smallest, largest])) return scaling;
  if (largest > WIDE_RANGE * smallest) balanceGeometrically(matrix, scaling);
  equilibrateRows(matrix, scaling);
  equilibrateColumns(matrix, scaling);
  return scaling;
}

/**
 * For a search. A column that is scaled far down takes its cost below the dual tolerance, and one that
 * is scaled far up does that to all others. Equilibration alone scales none down by more than its
 * row's length. Only a big M is, for its row would otherwise be met by any values of the others.
 */
export function chooseCostPreservingScaling({ matrix, colLower, colUpper }: Model): Scaling {
  const scaling = unitScaling(matrix);
  if (isWellScaled(extremeEntries(matrix))) return scaling;
  equilibrateRows(matrix, scaling);
  const { rows, cols, start, index, value } = matrix;
  const smallest = new Float64Array(rows).fill(Infinity);
  for (let j = 0; j < cols; j++) {
    if (colUpper[j] - colLower[j] <= 1) continue;
    for (let k = start[j]; k < start[j + 1]; k++)
      smallest[index[k]] = Math.min(smallest[index[k]], Math.max(SMALL_ENTRY, Math.abs(value[k])));
  }
  for (let i = 0; i < rows; i++) {
    const least = nearestPowerOfTwo(1 / smallest[i]) / LARGEST_COST_PRESERVING_FACTOR;
    if (smallest[i] < Infinity) scaling.row[i] = Math.max(scaling.row[i], least);
  }
  equilibrateColumns(matrix, scaling);
  scaling.col = scaling.col.map((factor) => Math.min(factor, LARGEST_COST_PRESERVING_FACTOR));
  return scaling;
}

function isWellScaled([smallest, largest]: [number, number]): boolean {
  return largest <= WELL_SCALED && smallest >= 1 / WELL_SCALED;
}

function balanceGeometrically(matrix: SparseMatrix, scaling: Scaling): void {
  const smallest = new Float64Array(matrix.rows);
  const largest = new Float64Array(matrix.rows);
  for (let pass = 0; pass < GEOMETRIC_PASSES; pass++) {
    smallest.fill(Infinity);
    largest.fill(0);
    scaleColumns(matrix, scaling, smallest, largest);
    for (let i = 0; i < matrix.rows; i++) scaling.row[i] = balancingFactor(smallest[i], largest[i]);
  }
}

function equilibrateRows(
  { rows, cols, start, index, value }: SparseMatrix,
  { row, col }: Scaling,
): void {
  const count = new Int32Array(rows);
  row.fill(0);
  for (let j = 0; j < cols; j++) {
    for (let k = start[j], end = start[j + 1]; k < end; k++) {
      row[index[k]] += Math.abs(value[k]) * col[j];
      count[index[k]]++;
    }
  }
  for (let i = 0; i < rows; i++) row[i] = row[i] > 0 ? nearestPowerOfTwo(count[i] / row[i]) : 1;
}

function equilibrateColumns(
  { cols, start, index, value }: SparseMatrix,
  { row, col }: Scaling,
): void {
  for (let j = 0; j < cols; j++) {
    let largest = 0;
    for (let k = start[j], end = start[j + 1]; k < end; k++) {
      const size = Math.abs(value[k]) * row[index[k]];
      if (size > largest) largest = size;
    }
    col[j] = largest > 0 ? nearestPowerOfTwo(1 / largest) : 1;
  }
}

/** The factor for a new row under these column factors, which brings its largest entry near 1. */
export function rowFactor(index: Int32Array, value: Float64Array, col: Float64Array): number {
  let largest = 0;
  for (let k = 0; k < index.length; k++)
    largest = Math.max(largest, Math.abs(value[k]) * col[index[k]]);
  return largest > 0 ? nearestPowerOfTwo(1 / largest) : 1;
}

/** The factor that centres entries between these sizes on 1. */
function balancingFactor(smallest: number, largest: number): number {
  return largest > 0 ? 1 / Math.sqrt(smallest * largest) : 1;
}

export function nearestPowerOfTwo(factor: number): number {
  const size = Math.min(LARGEST_FACTOR, (factor >= 1 ? factor : 1 / factor) * Math.SQRT2);
  const power = 1 << (31 - Math.clz32(size));
  return factor >= 1 ? power : 1 / power;
}

function extremeEntries({ cols, start, value }: SparseMatrix): [smallest: number, largest: number] {
  let smallest = Infinity;
  let largest = 0;
  for (let k = 0, end = start[cols]; k < end; k++) {
    const size = Math.abs(value[k]);
    if (size > largest) largest = size;
    if (size < smallest && size > 0) smallest = size;
  }
  return [smallest, largest];
}

/** Also finds each row's extreme entries under the new column factors. */
function scaleColumns(
  { cols, start, index, value }: SparseMatrix,
  { row, col }: Scaling,
  rowSmallest: Float64Array,
  rowLargest: Float64Array,
): void {
  for (let j = 0; j < cols; j++) {
    const end = start[j + 1];
    let smallest = Infinity;
    let largest = 0;
    for (let k = start[j]; k < end; k++) {
      const size = Math.abs(value[k]) * row[index[k]];
      if (size < smallest && size > 0) smallest = size;
      if (size > largest) largest = size;
    }
    const factor = balancingFactor(smallest, largest);
    col[j] = factor;
    for (let k = start[j]; k < end; k++) {
      const i = index[k];
      const size = Math.abs(value[k]) * factor;
      if (size < rowSmallest[i] && size > 0) rowSmallest[i] = size;
      if (size > rowLargest[i]) rowLargest[i] = size;
    }
  }
}
