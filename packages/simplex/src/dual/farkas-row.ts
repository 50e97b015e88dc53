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
    const alpha = sign * program.dotColumn(variable, rho);
    if (alpha === 0) continue;
    const bound = alpha > 0 ? values.upper[variable] : values.lower[variable];
    if (Number.isFinite(bound) || Math.abs(alpha) > LAST_RESORT_PIVOT_TOLERANCE)
      greatest += alpha * bound;
  }
  return greatest < -tolerance / 2;
}
