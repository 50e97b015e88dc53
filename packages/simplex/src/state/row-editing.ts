// Models with rows added or removed, for the engine.
import type { Model } from "@lp/model";
import type { SparseMatrix } from "@lp/sparse";

/** lower ≤ Σ value[k] · x[index[k]] ≤ upper. */
export interface SparseRow {
  index: Int32Array;
  value: Float64Array;
  lower: number;
  upper: number;
}

export function withRows(model: Model, added: readonly SparseRow[]): Model {
  const extended = (old: Float64Array, side: "lower" | "upper"): Float64Array => {
    const bounds = new Float64Array(old.length + added.length);
    bounds.set(old);
    for (let k = 0; k < added.length; k++) bounds[old.length + k] = added[k][side];
    return bounds;
  };
  return {
    ...model,
    matrix: appendRows(model.matrix, added),
    rowLower: extended(model.rowLower, "lower"),
    rowUpper: extended(model.rowUpper, "upper"),
  };
}

/** `newRow` holds each row's new number, or −1. */
export function withoutRows(model: Model, newRow: Int32Array): Model {
  const { cols, start, index, value } = model.matrix;
  const isKept = (_: number, row: number): boolean => newRow[row] >= 0;
  const [rowLower, rowUpper] = [model.rowLower.filter(isKept), model.rowUpper.filter(isKept)];
  const matrix = emptyMatrix(rowLower.length, cols, start[cols]);
  for (let j = 0, used = 0; j < cols; j++) {
    for (let k = start[j]; k < start[j + 1]; k++) {
      if (newRow[index[k]] < 0) continue;
      matrix.index[used] = newRow[index[k]];
      matrix.value[used++] = value[k];
    }
    matrix.start[j + 1] = used;
  }
  return { ...model, matrix, rowLower, rowUpper };
}

function appendRows(
  { rows, cols, start, index, value }: SparseMatrix,
  added: readonly SparseRow[],
): SparseMatrix {
  const matrix = emptyMatrix(
    rows + added.length,
    cols,
    added.reduce((sum, row) => sum + row.index.length, start[cols]),
  );
  const next = new Int32Array(cols);
  for (const row of added) for (let k = 0; k < row.index.length; k++) next[row.index[k]]++;
  for (let j = 0; j < cols; j++) {
    let used = matrix.start[j];
    for (let k = start[j]; k < start[j + 1]; k++) {
      matrix.index[used] = index[k];
      matrix.value[used++] = value[k];
    }
    matrix.start[j + 1] = used + next[j];
    next[j] = used;
  }
  added.forEach((row, number) => {
    for (let k = 0; k < row.index.length; k++) {
      const place = next[row.index[k]]++;
      matrix.index[place] = rows + number;
      matrix.value[place] = row.value[k];
    }
  });
  return matrix;
}

function emptyMatrix(rows: number, cols: number, nonzeros: number): SparseMatrix {
  return {
    rows,
    cols,
    start: new Int32Array(cols + 1),
    index: new Int32Array(nonzeros),
    value: new Float64Array(nonzeros),
  };
}
