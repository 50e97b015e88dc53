import type { Model } from "@lp/model";
import type { Rational } from "../rational.js";

/** Where a continuous column lies at the vertices, once the discrete choices are made. */
export interface Grid {
  /** On decimals with so many places, */
  places: number;
  /** or, if this is given, at least so far from them. */
  spacing?: number;
}

/** A model and the truth about it. None is unbounded. */
export interface Problem {
  model: Model;
  /** Undefined if the model is infeasible. */
  optimum: Rational | undefined;
  /** Whether the data are so fine that a point within the tolerance may beat the optimum. */
  hasRoom: boolean;
  /** For each column, if known. */
  grids: (Grid | undefined)[];
}
