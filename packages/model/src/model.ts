import type { SparseMatrix } from "@lp/sparse";
import { quote } from "./text/tokens.js";

/**
 * Optimize `offset + cost·x` subject to `rowLower ≤ A x ≤ rowUpper` and `colLower ≤ x ≤ colUpper`.
 * Plain data. A missing bound is `±Infinity`.
 */
export interface Model {
  /** Which way is better. */
  sense: "minimize" | "maximize";
  /** The constant of the objective. */
  offset: number;
  /** The coefficient of each column in the objective. */
  cost: Float64Array;
  /** The least value of each column. */
  colLower: Float64Array;
  /** The greatest value of each column. */
  colUpper: Float64Array;
  /** The least activity of each row. */
  rowLower: Float64Array;
  /** The greatest activity of each row. An equation has equal bounds. */
  rowUpper: Float64Array;
  /** A, by columns. */
  matrix: SparseMatrix;
  /** A {@link VariableKind} for each column. Without it every column is continuous. */
  integrality?: Uint8Array;
  /** Special ordered sets, which only `solveMip` enforces. */
  sets?: SpecialOrderedSet[];
  /** The name of the model. */
  name?: string;
  /** The name of the objective in files. */
  objectiveName?: string;
  /** One for each column. Any text is a name. */
  colNames?: string[];
  /** One for each row. */
  rowNames?: string[];
}

/** Of these columns at most one is nonzero (type 1), or at most two that are neighbours (type 2). */
export interface SpecialOrderedSet {
  /** How many columns may be nonzero. */
  type: 1 | 2;
  /** Indices, each at most once. */
  columns: Int32Array;
  /** One for each column, strictly increasing. They give the order, and guide branching. */
  weights: Float64Array;
  /** The name of the set in files. */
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
  /** Which of the two. */
  kind: "row" | "column";
  /** Counted from 0. */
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
