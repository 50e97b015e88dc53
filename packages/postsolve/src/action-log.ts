import type { Model } from "@lp/model";
import type { Action } from "./actions.js";

/**
 * What presolve did to a model: plain data, and all that postsolve needs.
 * The four maps are for anyone to read. Treat the rest as opaque.
 */
export interface ActionLog {
  /** For each row and column of the reduced model, its index in the original. */
  originalRow: Int32Array;
  originalCol: Int32Array;
  /** For each row and column of the original model, its index in the reduced one, or −1. */
  reducedRow: Int32Array;
  reducedCol: Int32Array;
  /** A copy of the model that was presolved. */
  original: Model;
  /** In the order in which they were taken. */
  actions: Action[];
  /** The rows and columns that actions point into. */
  entries: { index: Int32Array; value: Float64Array };
}

/** The inverse of a map from reduced to original indices. */
export function invertMap(originalIndex: Int32Array, originalCount: number): Int32Array {
  const reducedIndex = new Int32Array(originalCount).fill(-1);
  for (let k = 0; k < originalIndex.length; k++) reducedIndex[originalIndex[k]] = k;
  return reducedIndex;
}
