import type { Solution } from "@lp/model";

const of = (...values: number[]): Float64Array => Float64Array.from(values);
const point = { objective: 1 / 3, colValue: of(0.1, -5e-324), rowValue: of(1e300) };
const basis = { colStatus: Uint8Array.of(3, 1), rowStatus: Uint8Array.of(2) };

/** Between them these hold every field, for a model with one row and two columns. */
export const SAMPLE_SOLUTIONS: Solution[] = [
  { status: "optimal", iterations: 7, ...point, colDual: of(-0, 2 / 7), rowDual: of(-3), basis },
  { status: "optimal", iterations: 7, nodes: 2, bound: 0.25, ...point },
  { status: "infeasible", iterations: 1, dualRay: of(-1.5) },
  { status: "infeasible", iterations: 0, crossedBounds: { kind: "column", index: 1 } },
  { status: "unbounded", iterations: 2, colValue: of(1, 2), primalRay: of(0, 1) },
  { status: "time-limit", iterations: 9, nodes: 0, bound: -Infinity },
  { status: "iteration-limit", iterations: 9, ...point, basis },
  {
    status: "numerical-failure",
    iterations: 3,
    reason: "two\nlines",
    residuals: { primal: 1e-3, dual: 0, basis: Infinity },
  },
];
