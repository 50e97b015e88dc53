import {
  GREATEST_REGULARIZATION,
  LEAST_REGULARIZATION,
  MOST_REFINEMENTS,
  NEGLIGIBLE_RESIDUAL,
  REFINEMENT_SHARE,
} from "../tolerances.js";
import type { Iterate } from "./iterate.js";
import { largestOf, type Program } from "./program.js";
import type { ReducedSystem } from "./reduced-system.js";
import type { Residuals } from "./residuals.js";

/**
 * The direction that removes the residuals and changes each pair's product by a target:
 *
 *   A dx = r,  dx + dw = r_u,  Aᵀ dy + dz − dv = r_c,  z dx + x dz = t,  v dw + w dv = t_u.
 *
 * Θ⁻¹ = z/x + v/w + ρ. The ρ is a proximal term (Altman and Gondzio 1999), which moves no optimum.
 */
export class NewtonSystem {
  /** By pair. */
  readonly target: Float64Array;
  private regularization: f64 = LEAST_REGULARIZATION;
  private readonly program: Program;
  private readonly reduced: ReducedSystem;
  private readonly point: Iterate;
  private readonly residuals: Residuals;
  private readonly byColumn: Float64Array;
  private readonly byNode: Float64Array;
  private readonly dualCorrection: Float64Array;

  constructor(program: Program, reduced: ReducedSystem, point: Iterate, residuals: Residuals) {
    this.program = program;
    this.reduced = reduced;
    this.point = point;
    this.residuals = residuals;
    this.target = new Float64Array(point.pairs);
    this.byColumn = new Float64Array(program.cols);
    this.byNode = new Float64Array(program.nodes + 1);
    this.dualCorrection = new Float64Array(program.nodes + 1);
  }

  /** A free column is weighed like a basic one of its size, whose z is μ / x. */
  weigh(): void {
    const { cols, boxed, signed } = this.program;
    const { primal, dual } = this.point;
    const { theta } = this.reduced;
    const { complementarity } = this.residuals;
    let meanSize: f64 = 0;
    for (let col = 0; col < cols; col++) meanSize += Math.abs(primal[boxed + col]) / cols;
    const proximity = this.regularization / (1 + meanSize);
    for (let col = 0; col < cols; col++) {
      const x = primal[boxed + col];
      const size = Math.abs(x) + meanSize + 1;
      const fromBelow =
        col < signed ? dual[boxed + col] / x : (0.1 * complementarity) / (size * size);
      theta[col] = 1 / (fromBelow + (col < boxed ? dual[col] / primal[col] : 0) + proximity);
    }
  }

  /** `share` is the part of the residuals to remove, 0 or 1. */
  solve(into: Iterate, share: f64): void {
    const { target, byColumn } = this;
    const { nodes, cols, boxed, signed } = this.program;
    const { primal, dual } = this.point;
    const { ofRows, ofBounds, ofColumns } = this.residuals;
    for (let col = 0; col < cols; col++)
      byColumn[col] =
        share * ofColumns[col] - (col < signed ? target[boxed + col] / primal[boxed + col] : 0);
    for (let col = 0; col < boxed; col++)
      byColumn[col] += (target[col] - share * dual[col] * ofBounds[col]) / primal[col];
    for (let node = 0; node < nodes; node++) into.y[node] = share * ofRows[node];
    this.reduced.solve(byColumn, into.y);
    into.primal.set(byColumn, boxed);
    for (let col = 0; col < boxed; col++) into.primal[col] = share * ofBounds[col] - byColumn[col];
    for (let k = 0; k < target.length; k++)
      into.dual[k] = (target[k] - dual[k] * into.primal[k]) / primal[k];
  }

  /**
   * Refines a direction, and fits ρ to how that went. Returns false if the direction would spoil
   * feasibility, and the next factors will be more accurate.
   */
  isMadeAccurate(direction: Iterate): boolean {
    const { ofRows, rowUnit } = this.residuals;
    const residual = Math.max(largestOf(ofRows), NEGLIGIBLE_RESIDUAL * rowUnit);
    const share = this.refine(direction, REFINEMENT_SHARE * residual) / residual;
    const old = this.regularization;
    const factor: f64 = share <= REFINEMENT_SHARE ? 0.3 : share <= 1 ? 10 : 1000;
    this.regularization = Math.min(
      GREATEST_REGULARIZATION,
      Math.max(LEAST_REGULARIZATION, factor * old),
    );
    return share <= 1 || old === GREATEST_REGULARIZATION;
  }

  /** The other equations hold by construction, so all of the factors' error shows in A dx = r. Returns what is left. */
  private refine(direction: Iterate, enough: f64): f64 {
    const { program, byColumn, byNode } = this;
    const { nodes, cols, boxed } = program;
    const { primal, dual, pairs } = this.point;
    let error = this.measureError(direction, 0);
    for (let round = 0; round < MOST_REFINEMENTS && error > enough; round++) {
      byColumn.fill(0);
      this.reduced.solve(byColumn, byNode);
      this.dualCorrection.set(byNode);
      const left = this.measureError(direction, 1);
      if (!(left < error)) return error;
      for (let node = 0; node < nodes; node++) direction.y[node] += this.dualCorrection[node];
      for (let k = 0; k < boxed + cols; k++) {
        const change = k < boxed ? -byColumn[k] : byColumn[k - boxed];
        direction.primal[k] += change;
        if (k < pairs) direction.dual[k] -= (dual[k] * change) / primal[k];
      }
      if (left > 0.7 * error) return left;
      error = left;
    }
    return error;
  }

  /** Of the direction plus a multiple of `byColumn`. Leaves it in `byNode`. */
  private measureError({ primal }: Iterate, factor: f64): f64 {
    const { program, byNode, byColumn } = this;
    byNode.set(this.residuals.ofRows);
    for (let col = 0; col < program.cols; col++)
      program.addColumn(col, -primal[program.boxed + col] - factor * byColumn[col], byNode);
    return largestOf(byNode);
  }
}
