import type { Model } from "../data/model.js";
import type { Warnings } from "./warnings.js";

/** In MPS and LP files, bounds from this size on are infinite. */
export const FILE_INFINITY = 1e20;

export function toBound(value: number): number {
  return Math.abs(value) >= FILE_INFINITY ? value * Infinity : value;
}

export function warnOfHugeBounds(
  { colLower, colUpper, rowLower, rowUpper }: Model,
  warnings: Warnings,
): void {
  for (const bounds of [colLower, colUpper, rowLower, rowUpper]) {
    for (const bound of bounds.filter((size) => toBound(size) !== size)) {
      warnings.add("huge", undefined, () => `the bound ${bound} will be read as infinite`);
    }
  }
}
