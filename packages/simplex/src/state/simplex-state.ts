import type { Monitor, Steps } from "@lp/run";
import { SparseVector } from "@lp/sparse";
import type { Factorization } from "@lp/sparse/internal";
import { FEASIBILITY_TOLERANCE, FRESH_PIVOT_AGREEMENT, PIVOT_AGREEMENT } from "../tolerances.js";
import type { LinearProgram } from "./linear-program.js";
import { PivotRow } from "./pivot-row.js";
import { PrimalValues } from "./primal-values.js";
import { ReducedCosts } from "./reduced-costs.js";
import { RISE, SimplexBasis } from "./simplex-basis.js";

/** The quantities that the primal and the dual simplex method both maintain. */
export class SimplexState {
  readonly program: LinearProgram;
  readonly basis: SimplexBasis;
  readonly values: PrimalValues;
  readonly reducedCosts: ReducedCosts;
  readonly pivotRow: PivotRow;
  /** B⁻¹ a for the entering variable, by slot. */
  readonly pivotColumn: SparseVector;
  /** The columns' reduced costs in the last proof of a bound. */
  readonly provenCosts: Float64Array;
  /** For primal and for dual feasibility. */
  tolerance: number = FEASIBILITY_TOLERANCE;
  /** The primal method also takes a gain above this, if it is below the tolerance. */
  faintGain: number = Infinity;
  /** After "infeasible": scaled row weights that prove it. After "unbounded": a scaled direction. */
  ray: Float64Array = new Float64Array(0);
  /** Whether those row weights prove it only if some small entries are noise. */
  isRayInDoubt: boolean = false;

  constructor(program: LinearProgram, factorization?: Factorization) {
    this.program = program;
    this.basis = new SimplexBasis(program, factorization);
    this.values = new PrimalValues(program, this.basis);
    this.reducedCosts = new ReducedCosts(program, this.basis);
    this.pivotRow = new PivotRow(program, this.basis);
    this.pivotColumn = new SparseVector(program.rows);
    this.provenCosts = new Float64Array(program.cols);
  }

  /** Rounding can make either method cycle. A run of more iterations than this has done so. */
  get mostIterations(): number {
    return 2000 + 200 * this.program.variables;
  }

  /** Factorizes, and repairs a singular basis. Values and duals must then be computed. False at a stop. */
  *factorize(monitor: Monitor): Steps<boolean> {
    if (this.basis.isFresh) return true;
    const dependent = yield* this.basis.factorize(monitor);
    for (const { variable } of dependent) this.basis.setDirection(variable, RISE);
    if (dependent.length > 0) this.values.placeAll();
    return this.basis.isFactorized;
  }

  solvePivotColumn(entering: number): void {
    const { pivotColumn } = this;
    pivotColumn.clear();
    this.program.addColumn(entering, 1, pivotColumn);
    this.basis.factorization.solveEntering(pivotColumn, pivotColumn);
  }

  /** Whether the two computations of the pivot are close enough for an exchange to be safe. */
  pivotsAgree(fromRow: number, fromColumn: number): boolean {
    const allowed = this.basis.isFresh ? FRESH_PIVOT_AGREEMENT : PIVOT_AGREEMENT;
    return Math.abs(fromRow - fromColumn) < allowed * Math.abs(fromColumn);
  }
}
