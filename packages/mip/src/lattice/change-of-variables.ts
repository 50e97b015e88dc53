import type { Model } from "@lp/model";

/** A model in other variables, with the same optimal objective. */
export interface ChangeOfVariables {
  model: Model;
  /** For each new column the old one that it stands for, or −1. */
  originalCol: Int32Array;
  /** The point of the old model. */
  restore(colValue: Float64Array): Float64Array;
  /** The reverse, if that is known. */
  reduce?(colValue: Float64Array): Float64Array;
}
