/** A value this close to an integer needs no branching, if the rounded point passes its check. */
export const INTEGRALITY_TOLERANCE = 1e-6;

/** The residual that an incumbent may have on the original model: half of what "optimal" promises. */
export const INCUMBENT_TOLERANCE = 5e-7;

/** A point with a larger residual has its continuous columns solved again before it is judged. */
export const REPAIR_THRESHOLD = 1e-9;

/** Objectives that differ by less than this, relative to their size, are equal. */
export const OBJECTIVE_TOLERANCE = 1e-9;

/** A reduced cost must be this large to fix a column. */
export const REDUCED_COST_TOLERANCE = 1e-6;

/** A cut must cut the point off by this distance. */
export const LEAST_EFFICACY = 1e-4;

/** Coefficients of a cut below this share of its largest are relaxed away, to keep the LP stable. */
export const LEAST_COEFFICIENT_SHARE = 1e-6;

/** Sums of rows leave entries this small, relative to the largest, where they should cancel. */
export const CANCELLATION_TOLERANCE = 1e-12;

/** Rounding divides by the right-hand side's distance to an integer, so that must be at least this. */
export const LEAST_FRACTION = 0.01;

/** Separators work at a scale near 1. What is this small has cancelled, and must not be scaled up. */
export const LEAST_VIOLATION = 1e-5;
