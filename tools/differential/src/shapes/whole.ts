// The families keep their data as whole numbers of some decimal unit, so that their answers are exact.
import type { Random } from "@lp/test-support";
import { Rational } from "../rational.js";

/** The double that a reader makes of units × 10^−places. */
export function decimal(units: bigint, places: number): number {
  return Number(`${units}e-${places}`);
}

/** No number of units, as of an infeasible model, stays none. */
export function exactly(units: bigint | undefined, places: number): Rational | undefined {
  return units === undefined ? undefined : Rational.decimal(units, places);
}

/** Both ends included. */
export function draw(random: Random, least: number | bigint, most: number | bigint): bigint {
  // One fraction has 32 bits, too few for the last digits of a large amount.
  const fraction = random.fraction() + random.fraction() / 2 ** 32;
  return BigInt(least) + BigInt(Math.floor(fraction * (Number(most) - Number(least) + 1)));
}

export function drawPowerOfTen(random: Random, least: number, most: number): bigint {
  return 10n ** draw(random, least, most);
}

export function times<Item>(length: number, make: (k: number) => Item): Item[] {
  return Array.from({ length }, (_, k) => make(k));
}

export function shuffled<Item>(random: Random, items: readonly Item[]): Item[] {
  const result = [...items];
  for (let last = result.length - 1; last > 0; last--) {
    const other = random.integer(0, last);
    [result[last], result[other]] = [result[other], result[last]];
  }
  return result;
}

export function total(values: readonly bigint[]): bigint {
  return values.reduce((sum, value) => sum + value, 0n);
}

export function dot(first: readonly bigint[], second: readonly bigint[]): bigint {
  return total(first.map((value, k) => value * second[k]));
}

export function larger(first: bigint, second: bigint): bigint {
  return first > second ? first : second;
}

/** Undefined stands for infinity. */
export function smaller(first: bigint | undefined, second: bigint): bigint {
  return first !== undefined && first < second ? first : second;
}
