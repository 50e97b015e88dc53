import type { SparseMatrix } from "@lp/sparse";
import { quote } from "./text/tokens.js";

/**
 * Optimize `offset + cost·x` subject to `rowLower ≤ A x ≤ rowUpper` and `colLower ≤ x ≤ colUpper`.
 * Plain data. A missing bound is `±Infinity`.
 */
export interface Model {
  sense: "minimize" | "maximize";
  offset: number;
  cost: Float64Array;
  colLower: Float64Array;
  colUpper: Float64Array;
  rowLower: Float64Array;
  rowUpper: Float64Array;
  matrix: SparseMatrix;
  /** A {@link VariableKind} for each column. Without it every column is continuous. */
  integrality?: Uint8Array;
  sets?: SpecialOrderedSet[];
  name?: string;
  objectiveName?: string;
  colNames?: string[];
  rowNames?: string[];
}

/** Of these columns at most one is nonzero (type 1), or at most two that are neighbours (type 2). */
export interface SpecialOrderedSet {
  type: 1 | 2;
  columns: Int32Array;
  /** One for each column, strictly increasing. They give the order, and guide branching. */
  weights: Float64Array;
  name?: string;
}

/** The codes of `Model.integrality`. The two "semi" kinds may also be 0, outside their bounds. */
export const VariableKind = {
  continuous: 0,
  integer: 1,
  semicontinuous: 2,
  semiInteger: 3,
} as const;

/** A row or a column of a model. */
export interface Place {
  kind: "row" | "column";
  index: number;
}

/** A place as messages show it: `row "cap"` if the model has names, otherwise `row 3`. */
export function describePlace(model: Pick<Model, "rowNames" | "colNames">, place: Place): string {
  const name = (place.kind === "row" ? model.rowNames : model.colNames)?.[place.index];
  return `${place.kind} ${typeof name === "string" ? quote(name) : place.index}`;
}

/** The first column or row that no number can satisfy, if there is one. */
export function findCrossedBounds(model: Model): Place | undefined {
  const col = firstCrossed(model.colLower, model.colUpper);
  if (col >= 0) return { kind: "column", index: col };
  const row = firstCrossed(model.rowLower, model.rowUpper);
  return row >= 0 ? { kind: "row", index: row } : undefined;
}

function firstCrossed(lower: Float64Array, upper: Float64Array): number {
  for (let k = 0; k < lower.length; k++) {
    if (lower[k] > upper[k] || lower[k] === Infinity || upper[k] === -Infinity) return k;
  }
  return -1;
}

/** `offset + cost·x`. */
export function objectiveValue(model: Model, colValue: Float64Array): number {
  const { cost } = model;
  let sum = 0;
  for (let j = 0; j < cost.length; j++) sum += cost[j] * colValue[j];
  return model.offset + sum;
}
