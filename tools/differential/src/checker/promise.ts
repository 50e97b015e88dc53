// What docs/answers.md promises. Stated again here, so that loosening the solver loosens no test.
import { Rational } from "../rational.js";

/** A bound may be missed by this times 1 + |value|, and a row by this times 1 + its continuous terms. */
export const FEASIBILITY: Rational = Rational.decimal(1n, 6);

/** A sum in doubles may be off by this times the size of all its terms. */
export const ROUNDING: Rational = Rational.decimal(1n, 14);

/** The gaps of a search that sets none. */
export const DEFAULT_GAPS = { relativeGap: 1e-6, absoluteGap: 1e-9 } as const;

/** With both gaps at 0, objectives count as equal within these shares of themselves and of the least cost. */
export const FLOOR_OF_OBJECTIVE: Rational = Rational.decimal(1n, 9);
export const FLOOR_OF_COST: Rational = Rational.decimal(1n, 7);

/** A value is noise if it is off a short decimal by less than this times 1 + |value|, */
export const NOISE: number = 1e-8;

/** and by less than this share of the way to the next vertex, which chance rarely brings about. */
export const NOISE_OF_SPACING: number = 1e-4;

/** A decimal is short if it has at most nine digits. */
export const MOST_UNITS: number = 1e9;
