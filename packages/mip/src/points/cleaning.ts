import type { Model } from "@lp/model";
import { REPAIR_THRESHOLD } from "../tolerances.js";
import { pointResidual } from "./residual.js";

/** How far a value is moved to a whole number, in turn. Each decimal place allows a tenth of that. */
const REACHES = [1e-7, 1e-10, 1e-13];
const MOST_PLACES = 8;

/** The rounding error of a value that comes out of the simplex method, relative to its size. */
const NOISE = 2e-14;

/** Takes the noise out of values such as 54.9999999971 and 2e-16, as far as the rows allow. */
export function cleaned(model: Model, point: Float64Array, residual: number): Float64Array {
  for (const reach of REACHES) {
    const clean = point.map((value, col) =>
      snapped(value, model.colLower[col], model.colUpper[col], reach),
    );
    if (clean.every((value, col) => value === point[col])) return clean;
    if (pointResidual(model, clean) <= Math.max(residual, REPAIR_THRESHOLD)) return clean;
  }
  return point.map((value) => value + 0);
}

function snapped(value: number, lower: number, upper: number, reach: number): number {
  if (value === 0 || value === lower || value === upper) return value + 0;
  const noise = NOISE * Math.abs(value);
  if (value < lower + noise) return lower + 0;
  if (value > upper - noise) return upper + 0;
  for (let places = 0, power = 1; places <= MOST_PLACES; places++, power *= 10) {
    const short = Math.round(value * power) / power + 0;
    const isNear = Math.abs(short - value) <= reach / power + noise;
    if (isNear && short >= lower && short <= upper) return short;
  }
  return value;
}
