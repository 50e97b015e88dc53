// Changes of a model whose effect on the answer is known.
import type { Model } from "@lp/model";
import { type DenseModel, denseModel } from "./dense-model.js";

type Dense = DenseModel & Required<Pick<DenseModel, "rows" | "bounds" | "offset">>;

export function toDense(model: Model): Dense {
  const { start, index, value, cols } = model.matrix;
  const entries = Array.from(model.rowLower, (): number[] => Array(cols).fill(0));
  for (let col = 0; col < cols; col++)
    for (let k = start[col]; k < start[col + 1]; k++) entries[index[k]][col] = value[k];
  return {
    sense: model.sense,
    offset: model.offset,
    cost: [...model.cost],
    bounds: Array.from(model.colLower, (lower, col) => [lower, model.colUpper[col]]),
    rows: entries.map((row, k) => [model.rowLower[k], row, model.rowUpper[k]]),
    ...(model.integrality && { integrality: [...model.integrality] }),
  };
}

/** Multiplies each row, and divides each variable, by its factor. The optimal objective stays. */
export function scaled(model: Model, rowFactors: number[], colFactors: number[]): Model {
  const dense = toDense(model);
  const ordered = (first: number, second: number): [number, number] =>
    first <= second ? [first + 0, second + 0] : [second + 0, first + 0];
  return denseModel({
    ...dense,
    cost: dense.cost.map((cost, col) => cost * colFactors[col]),
    bounds: dense.bounds.map(([lower, upper], col) =>
      ordered(lower / colFactors[col], upper / colFactors[col]),
    ),
    rows: dense.rows.map(([lower, entries, upper], row) => {
      const [least, most] = ordered(lower * rowFactors[row], upper * rowFactors[row]);
      return [least, entries.map((entry, col) => entry * rowFactors[row] * colFactors[col]), most];
    }),
  });
}
