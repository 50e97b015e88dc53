/**
 * An exact fraction with a positive denominator. It is never reduced: nearly all denominators here are
 * powers of 2 or of 10, which divide each other, so sums stay short without a gcd.
 */
export class Rational {
  static readonly ZERO: Rational = new Rational(0n);
  static readonly ONE: Rational = new Rational(1n);

  readonly numerator: bigint;
  readonly denominator: bigint;

  constructor(numerator: bigint, denominator: bigint = 1n) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** The very value of a finite double. */
  static of(value: number): Rational {
    if (!Number.isFinite(value)) throw new RangeError(`${value} is no fraction`);
    let [scaled, power] = [value, 0];
    for (; !Number.isInteger(scaled); power += 16) scaled *= 2 ** 16;
    return new Rational(BigInt(scaled), 1n << BigInt(power));
  }

  /** units × 10^−places. */
  static decimal(units: bigint, places: number): Rational {
    return new Rational(units, 10n ** BigInt(places));
  }

  plus(other: Rational): Rational {
    const [fine, coarse] = this.denominator >= other.denominator ? [this, other] : [other, this];
    if (fine.denominator % coarse.denominator === 0n) {
      const factor = fine.denominator / coarse.denominator;
      return new Rational(fine.numerator + factor * coarse.numerator, fine.denominator);
    }
    return new Rational(
      this.numerator * other.denominator + other.numerator * this.denominator,
      this.denominator * other.denominator,
    );
  }

  minus(other: Rational): Rational {
    return this.plus(other.negated());
  }

  times(other: Rational): Rational {
    return new Rational(this.numerator * other.numerator, this.denominator * other.denominator);
  }

  negated(): Rational {
    return new Rational(-this.numerator, this.denominator);
  }

  abs(): Rational {
    return this.numerator < 0n ? this.negated() : this;
  }

  exceeds(other: Rational): boolean {
    return this.numerator * other.denominator > other.numerator * this.denominator;
  }

  max(other: Rational): Rational {
    return other.exceeds(this) ? other : this;
  }

  /** For messages only. */
  toNumber(): number {
    return Number(`${(this.numerator * 10n ** 60n) / this.denominator}e-60`);
  }
}
