import { BasisStatus } from "@lp/model";

/** A variable's bounds. */
export interface Range {
  lower: number;
  upper: number;
}

/** Values and statuses for two variables. */
export interface Split {
  first: number;
  second: number;
  firstStatus: number;
  secondStatus: number;
}

/**
 * Solves `first + factor · second = sum` with one variable nonbasic and the other basic and as near
 * to its bounds as can be. On a tie the first is the nonbasic one.
 */
export function splitSum(sum: number, first: Range, factor: number, second: Range): Split {
  const { basic } = BasisStatus;
  let best: Split = { first: sum, second: 0, firstStatus: basic, secondStatus: basic };
  let least = Infinity;
  const consider = (split: Split): void => {
    const miss = Math.max(
      distance(split.first, first),
      Math.abs(factor) * distance(split.second, second),
    );
    if (miss < least) [best, least] = [split, miss];
  };
  for (const [value, firstStatus] of restingPlaces(first)) {
    consider({ first: value, second: (sum - value) / factor, firstStatus, secondStatus: basic });
  }
  for (const [value, secondStatus] of restingPlaces(second)) {
    consider({ first: sum - factor * value, second: value, firstStatus: basic, secondStatus });
  }
  return best;
}

function restingPlaces({ lower, upper }: Range): [value: number, status: number][] {
  const places: [number, number][] = [];
  if (lower > -Infinity) places.push([lower, BasisStatus.atLower]);
  if (upper < Infinity) places.push([upper, BasisStatus.atUpper]);
  return places.length > 0 ? places : [[0, BasisStatus.freeAtZero]];
}

function distance(value: number, { lower, upper }: Range): number {
  return Math.max(0, lower - value, value - upper);
}
