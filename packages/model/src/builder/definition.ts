// A variable such as max(x, y) is a function of earlier ones. Its rows are added when the model is
// built, as only then is it known which way the objective and the constraints push it.
import type { SparseMatrix } from "@lp/sparse";
import type { Objective } from "../data/model.js";
import type { ModelDraft } from "../data/model-draft.js";

/** The ways in which something gains if a column leaves its true value. */
export const DOWN = 1;
export const UP = 2;

export interface Formula {
  /** As algebra. */
  text(): string;
  evaluate(colValue: Float64Array): number;
  /** Adds the rows and columns that hold `col` against these pushes, a union of `DOWN` and `UP`. */
  enforce?(draft: ModelDraft, col: number, pushes: number): void;
}

/** What `build` knows of a model, and the model's own fields do not say. */
export interface BuildNotes {
  /** By column, each after those that it depends on. */
  formulas: ReadonlyMap<number, Formula>;
  /** The rows and columns after so many serve the formulas. */
  rows: number;
  cols: number;
}

/** By the matrix, so that a model stays plain data, and a copy with other bounds keeps its notes. */
export const BUILD_NOTES: WeakMap<SparseMatrix, BuildNotes> = new WeakMap();

/** A later formula's rows push its arguments, so they are enforced from the last to the first. */
export function enforceAll(
  draft: ModelDraft,
  formulas: BuildNotes["formulas"],
  objectives: Objective[],
): void {
  const { start, index, value, rowLower, rowUpper } = draft;
  const pushes = new Uint8Array(draft.cost.length);
  for (const { sense, cost } of objectives)
    cost.forEach((each, col) => {
      if (each !== 0) pushes[col] |= each > 0 === (sense === "minimize") ? DOWN : UP;
    });
  for (const { columns } of draft.sets) for (const col of columns) pushes[col] = DOWN | UP;
  let row = 0;
  for (const [col, formula] of [...formulas].reverse()) {
    for (; row < rowLower.length; row++) {
      for (let k = start[row]; k < start[row + 1]; k++) {
        if (rowUpper[row] < Infinity) pushes[index[k]] |= value[k] > 0 ? DOWN : UP;
        if (rowLower[row] > -Infinity) pushes[index[k]] |= value[k] > 0 ? UP : DOWN;
      }
    }
    formula.enforce?.(draft, col, pushes[col]);
  }
}

/** Ends the open row, for the formula of a column. */
export function closeOwnRow(draft: ModelDraft, col: number, lower: number, upper: number): number {
  return draft.closeRow(`${draft.colNames[col]}.${draft.rowNames.length + 1}`, lower, upper);
}

/** Adds a column from 0 to 1, for the formula of another. */
export function addOwnColumn(draft: ModelDraft, col: number, kind: number): number {
  return draft.addColumn(`${draft.colNames[col]}.${draft.colNames.length + 1}`, 0, 1, kind);
}

/**
 * The point with each formula's column at its true value, or undefined if they all are. Where nothing
 * pushes, the rows leave it room. Its true value is then as feasible, and no worse.
 */
export function settled(
  formulas: BuildNotes["formulas"],
  colValue: Float64Array,
): Float64Array | undefined {
  let point: Float64Array | undefined;
  for (const [col, formula] of formulas) {
    const value = formula.evaluate(point ?? colValue) + 0;
    if (Math.abs(value - colValue[col]) <= 1e-9 * (1 + Math.abs(value))) continue;
    point ??= colValue.slice();
    point[col] = value;
  }
  return point;
}
