import { type Model, VariableKind } from "@lp/model";
import { type SparseRow, withColumns, withoutRows, withRows } from "@lp/model/internal";
import type { Monitor, Steps } from "@lp/run";
import { solveInWholeNumbers } from "./whole-solutions.js";
import { findWideEquations } from "./wide-equations.js";

/** A larger entry would leave the new rows ill-conditioned. */
const LARGEST_ENTRY = 1e9;

/** The model has more columns. Those that the original has keep their places. */
export interface ChangeOfVariables {
  model: Model;
  /** The point of the original model. */
  restore(colValue: Float64Array): Float64Array;
}

/**
 * Replaces equations over wide integers by their solutions x = point + Σ t · direction with whole t
 * (Aardal, Hurkens and Lenstra 2000). The x become continuous, and the search branches on the t, for
 * which the feasible region is round instead of a thin slab. A task for the monitor to supervise.
 */
export function* changeVariables(
  model: Model,
  monitor: Monitor,
): Steps<ChangeOfVariables | "infeasible" | undefined> {
  const equations = findWideEquations(model);
  if (!equations) return undefined;
  const solutions = yield* solveInWholeNumbers(
    equations.coefficients,
    equations.rightSide,
    monitor,
  );
  if (!solutions) return "infeasible";
  const point = solutions.point.map(Number);
  const directions = solutions.directions.map((direction) => direction.map(Number));
  if ([point, ...directions].flat().some((entry) => Math.abs(entry) > LARGEST_ENTRY))
    return undefined;

  const { cols } = model.matrix;
  let kept = 0;
  const newRow = Int32Array.from(model.rowLower, (_, row) =>
    equations.rows.includes(row) ? -1 : kept++,
  );
  const { colNames, rowNames, ...unnamed } = model;
  const free = {
    index: new Int32Array(0),
    value: new Float64Array(0),
    lower: -Infinity,
    upper: Infinity,
    cost: 0,
  };
  const widened = withColumns(
    withoutRows(unnamed, newRow),
    directions.map(() => free),
  );
  const definitions = equations.cols.map((col, k): SparseRow => {
    const used = [...directions.keys()].filter((t) => directions[t][k] !== 0);
    return {
      index: Int32Array.of(col, ...used.map((t) => cols + t)),
      value: Float64Array.of(1, ...used.map((t) => -directions[t][k])),
      lower: point[k],
      upper: point[k],
    };
  });
  const integrality = new Uint8Array(widened.matrix.cols).fill(VariableKind.integer);
  integrality.set(model.integrality ?? []);
  for (const col of equations.cols) integrality[col] = VariableKind.continuous;
  return {
    model: { ...withRows(widened, definitions), integrality },
    restore(colValue): Float64Array {
      const restored = colValue.slice(0, cols);
      equations.cols.forEach((col, k) => {
        restored[col] = directions.reduce(
          (sum, direction, t) => sum + direction[k] * Math.round(colValue[cols + t]),
          point[k],
        );
      });
      return restored;
    },
  };
}
