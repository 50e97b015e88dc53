import { hashedFraction } from "../state/random.js";
import type { SimplexState } from "../state/simplex-state.js";
import { PERTURBATION } from "../tolerances.js";

/** Moves outwards each bound that a basic variable rests on, so that the next steps are not 0. */
export function perturbBounds({ basis, values, tolerance }: SimplexState, round: i32): void {
  const { basic, basicLower, basicUpper } = values;
  for (let slot = 0; slot < basic.length; slot++) {
    const variable = basis.basic[slot];
    const amount =
      PERTURBATION * (1 + Math.abs(basic[slot])) * (1 + hashedFraction(variable, round));
    if (Math.abs(basic[slot] - basicLower[slot]) <= tolerance) basicLower[slot] -= amount;
    if (Math.abs(basic[slot] - basicUpper[slot]) <= tolerance) basicUpper[slot] += amount;
    values.lower[variable] = basicLower[slot];
    values.upper[variable] = basicUpper[slot];
  }
  values.hasChangedBounds = true;
}

/** Moves a bound out to a variable that leaves the basis from just beyond it. */
export function shiftBound(
  { values }: SimplexState,
  variable: i32,
  value: f64,
  isUpper: boolean,
): void {
  if (isUpper ? value <= values.upper[variable] : value >= values.lower[variable]) return;
  const wasFixed = values.lower[variable] === values.upper[variable];
  if (isUpper || wasFixed) values.upper[variable] = value;
  if (!isUpper || wasFixed) values.lower[variable] = value;
  values.hasChangedBounds = true;
}
