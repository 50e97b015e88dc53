import type { Point } from "@lp/model";
import { columnName, rowName } from "./evaluate.js";
import type { Fault } from "./fault.js";
import type { Grid, Problem } from "./problem.js";
import { MOST_UNITS, NOISE, NOISE_OF_SPACING } from "./promise.js";

/** Finds −0, and values such as 54.9999999971 or 2e-16. */
export function checkCleanliness({ model, grids }: Problem, point: Point): Fault[] {
  const faults: Fault[] = [];
  if (Object.is(point.objective, -0)) faults.push({ kind: "negative zero", detail: "objective" });
  for (const [row, value] of point.rowValue.entries())
    if (Object.is(value, -0)) faults.push({ kind: "negative zero", detail: rowName(model, row) });
  for (const [col, value] of point.colValue.entries()) {
    const [name, grid] = [columnName(model, col), grids[col]];
    if (Object.is(value, -0)) faults.push({ kind: "negative zero", detail: name });
    if (grid && isNoise(value, grid)) faults.push({ kind: "noise", detail: `${name} is ${value}` });
  }
  return faults;
}

function isNoise(value: number, { places, spacing = 10 ** -places }: Grid): boolean {
  const units = Math.round(value * 10 ** places);
  if (Math.abs(units) >= MOST_UNITS) return false;
  const distance = Math.abs(value - Number(`${units}e-${places}`));
  const radius = Math.min(NOISE * (1 + Math.abs(value)), NOISE_OF_SPACING * spacing);
  return distance > 0 && distance <= radius;
}
