import type { Model } from "@lp/model";

type Range = readonly [lower: number, upper: number];

/** A small model as a test writes it. A row is `[lower, coefficients, upper]`. */
export interface DenseModel {
  cost: readonly number[];
  rows?: readonly (readonly [lower: number, coefficients: readonly number[], upper: number])[];
  /** By default every column lies in [0, ∞). */
  bounds?: readonly Range[];
  sense?: Model["sense"];
  offset?: number;
  integrality?: readonly number[];
}

export function denseModel({
  cost,
  rows = [],
  bounds,
  sense,
  offset,
  integrality,
}: DenseModel): Model {
  const start = [0];
  const index: number[] = [];
  const value: number[] = [];
  for (let j = 0; j < cost.length; j++) {
    rows.forEach(([, coefficients], i) => {
      if (!coefficients[j]) return;
      index.push(i);
      value.push(coefficients[j]);
    });
    start.push(index.length);
  }
  return {
    sense: sense ?? "minimize",
    offset: offset ?? 0,
    cost: Float64Array.from(cost),
    colLower: Float64Array.from(cost, (_, j) => bounds?.[j][0] ?? 0),
    colUpper: Float64Array.from(cost, (_, j) => bounds?.[j][1] ?? Infinity),
    rowLower: Float64Array.from(rows, (row) => row[0]),
    rowUpper: Float64Array.from(rows, (row) => row[2]),
    matrix: {
      rows: rows.length,
      cols: cost.length,
      start: Int32Array.from(start),
      index: Int32Array.from(index),
      value: Float64Array.from(value),
    },
    ...(integrality && { integrality: Uint8Array.from(integrality) }),
  };
}
