import type { Place } from "./model.js";

/** The codes of a {@link Basis}. A row's status says where its activity A x rests. */
export const BasisStatus = { atLower: 0, basic: 1, atUpper: 2, freeAtZero: 3 } as const;

/** A {@link BasisStatus} for each column and row. As many are basic as there are rows. */
export interface Basis {
  colStatus: Uint8Array;
  rowStatus: Uint8Array;
}

/** Values of the variables, with the objective and the row activities A x that they give. */
export interface Point {
  objective: number;
  colValue: Float64Array;
  rowValue: Float64Array;
}

/** In both senses `colDual = cost − Aᵀ rowDual`. */
export interface Duals {
  colDual: Float64Array;
  rowDual: Float64Array;
}

/** The largest relative violation of each optimality condition; see `measureResiduals`. */
export interface Residuals {
  /** Bounds of columns and rows, and `rowValue = A x`. */
  primal: number;
  /** `colDual = cost − Aᵀ rowDual`, the signs of the duals, and complementarity. */
  dual: number;
  /** Basic variables have no dual, and the others rest where their status says. */
  basis: number;
}

interface Effort {
  /** Simplex iterations. */
  iterations: number;
  /** For a MIP: branch-and-bound nodes, and a value that no feasible point can beat. */
  nodes?: number;
  bound?: number;
}

/** An optimum. Duals and basis are there if the solver gave them; `solveLp` always does. */
export interface OptimalSolution extends Effort, Point, Partial<Duals> {
  status: "optimal";
  basis?: Basis;
}

/** No point meets the constraints. For an LP one of the two fields proves it. */
export interface InfeasibleSolution extends Effort {
  status: "infeasible";
  /**
   * Row weights y such that the least y·r over the row bounds exceeds the greatest y·(A x) over
   * the column bounds. A positive weight thus stands for a row's lower bound, in both senses.
   */
  dualRay?: Float64Array;
  /** A row or column whose own bounds leave no value. */
  crossedBounds?: Place;
}

/** The objective improves without end along `colValue + t · primalRay`, feasible for all t ≥ 0. */
export interface UnboundedSolution extends Effort {
  status: "unbounded";
  colValue?: Float64Array;
  primalRay?: Float64Array;
}

/** A run that stopped early. It holds a point only if a feasible one is known. */
export interface StoppedSolution extends Effort, Partial<Point> {
  status: "time-limit" | "iteration-limit" | "node-limit" | "interrupted";
  /** Where the simplex method stood, from which another run can go on. */
  basis?: Basis;
}

/** No verdict could be reached within the tolerances. */
export interface FailedSolution extends Effort {
  status: "numerical-failure";
  reason: string;
  residuals?: Residuals;
}

/** What a solver returns: plain data, a union on `status`. */
export type Solution =
  OptimalSolution | InfeasibleSolution | UnboundedSolution | StoppedSolution | FailedSolution;
