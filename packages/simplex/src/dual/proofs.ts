// What lets the dual simplex method stop without an optimum.
import type { SimplexState } from "../state/simplex-state.js";
import { LAST_RESORT_PIVOT_TOLERANCE } from "../tolerances.js";

/**
 * Whether y·[A I] x = 0 is out of reach within the bounds, for y = `sign` · ρ. This is checked on
 * the matrix itself, so it holds however inaccurate ρ is.
 */
export function isFarkasRow(
  { program, values, pivotRow, tolerance }: SimplexState,
  sign: number,
): boolean {
  const rho = pivotRow.inverseRow.value;
  let greatest = 0;
  for (let variable = 0; variable < program.variables; variable++) {
    if (values.lower[variable] === 0 && values.upper[variable] === 0) continue;
    const alpha = sign * program.dotColumn(variable, rho);
    if (alpha === 0) continue;
    const bound = alpha > 0 ? values.upper[variable] : values.lower[variable];
    if (Number.isFinite(bound) || Math.abs(alpha) > LAST_RESORT_PIVOT_TOLERANCE)
      greatest += alpha * bound;
  }
  return greatest < -tolerance / 2;
}

/**
 * A lower bound on the scaled optimum, from a dual feasible basis. If the working costs are not the
 * true ones it is the Lagrangian bound, Σ min dⱼ xⱼ over the bounds, which holds for any duals.
 */
export function provenBound({
  program,
  basis,
  values,
  reducedCosts,
  pivotColumn: duals,
  tolerance,
}: SimplexState): number {
  const { cost, lower, upper } = program;
  if (!reducedCosts.hasChangedCosts) return values.objective(cost);
  for (let slot = 0; slot < program.rows; slot++) duals.value[slot] = cost[basis.basic[slot]];
  duals.reindex();
  basis.factorization.solveTransposed(duals, duals);
  let bound = 0;
  for (let variable = 0; variable < program.variables; variable++) {
    if (lower[variable] === 0 && upper[variable] === 0) continue;
    const reducedCost = cost[variable] - program.dotColumn(variable, duals.value);
    const best = reducedCost > 0 ? lower[variable] : upper[variable];
    bound +=
      reducedCost *
      (Number.isFinite(best) || Math.abs(reducedCost) > tolerance ? best : values.of(variable));
  }
  return bound;
}
