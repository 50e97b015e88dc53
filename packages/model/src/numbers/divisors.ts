/** A product this close to a whole number, relative to its size, is one but for its rounding. */
const ROUNDING = 1e-15;

/** Beyond this, so many products pass for whole that the test says little. */
const LARGEST_WHOLE = 1e13;

/** Numbers that are all whole multiples of `numerator / denominator`. */
export interface Divisor {
  numerator: number;
  denominator: number;
}

/**
 * The greatest common divisor of numbers that stand for decimals or simple fractions, such as 0.05
 * for 0.45 and 0.55. Undefined if all are 0, or none is seen.
 */
export function commonDivisor(values: ArrayLike<number>): Divisor | undefined {
  let denominator = 1;
  let largest = 0;
  for (let k = 0; k < values.length; k++) {
    const size = Math.abs(values[k]);
    largest = Math.max(largest, size);
    denominator *= denominatorOf(size * denominator);
    if (!(largest * denominator <= (denominator === 1 ? Number.MAX_SAFE_INTEGER : LARGEST_WHOLE)))
      return undefined;
  }
  let numerator = 0;
  for (let k = 0; k < values.length && numerator !== 1; k++) {
    let other = Math.round(Math.abs(values[k]) * denominator);
    while (other > 0) [numerator, other] = [other, numerator % other];
  }
  return numerator === 0 ? undefined : { numerator, denominator };
}

/** The first power of ten that makes a number whole, or else that of its continued fraction. */
function denominatorOf(size: number): number {
  const isWhole = (factor: number): boolean =>
    Math.abs(size * factor - Math.round(size * factor)) <= ROUNDING * size * factor;
  for (let power = 1; power === 1 || size * power <= LARGEST_WHOLE; power *= 10)
    if (isWhole(power)) return power;
  let [before, denominator] = [0, 1];
  for (let rest = size; denominator <= 1e6; ) {
    rest = 1 / (rest - Math.floor(rest));
    [before, denominator] = [denominator, Math.floor(rest) * denominator + before];
    if (denominator <= 1e6 && isWhole(denominator)) return denominator;
  }
  return Infinity;
}
