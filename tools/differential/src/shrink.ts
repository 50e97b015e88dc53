import type { Model } from "@lp/model";
import { type DenseModel, denseModel, toDense } from "@lp/test-support";

/** Drops rows, columns and entries for as long as the fault stays. */
export function shrink(model: Model, hasFault: (smaller: Model) => boolean): Model {
  for (const smaller of neighbours(toDense(model)))
    if (hasFault(denseModel(smaller))) return shrink(denseModel(smaller), hasFault);
  return model;
}

function* neighbours(dense: ReturnType<typeof toDense>): Generator<DenseModel> {
  const { rows, cost, bounds, integrality } = dense;
  for (const row of rows.keys()) yield { ...dense, rows: rows.toSpliced(row, 1) };
  for (const col of cost.keys()) {
    yield {
      ...dense,
      cost: cost.toSpliced(col, 1),
      bounds: bounds.toSpliced(col, 1),
      rows: rows.map(([lower, entries, upper]) => [lower, entries.toSpliced(col, 1), upper]),
      ...(integrality && { integrality: integrality.toSpliced(col, 1) }),
    };
    if (cost[col] !== 0) yield { ...dense, cost: cost.with(col, 0) };
  }
  for (const [row, [lower, entries, upper]] of rows.entries()) {
    for (const col of entries.keys())
      if (entries[col] !== 0)
        yield { ...dense, rows: rows.with(row, [lower, entries.with(col, 0), upper]) };
  }
}
