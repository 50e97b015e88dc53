import { INTEGRALITY_TOLERANCE, REDUCED_COST_TOLERANCE } from "../tolerances.js";
import type { SearchContext } from "./context.js";

type Tighten = (bound: number, value: number) => void;

/**
 * An integer column at a bound of the LP's optimum cannot move further than (cutoff − objective) /
 * |reduced cost| from there. Call at an optimum.
 */
export function fixByReducedCosts(
  { problem, relaxation, cutoff, domain }: SearchContext,
  tighten: Tighten,
): void {
  const { engine, colValue } = relaxation;
  const { integers } = problem;
  const { lower, upper } = domain;
  const room = cutoff.value() - relaxation.objective;
  if (room === Infinity) return;
  for (let k = 0; k < integers.length; k++) {
    const col = integers[k];
    if (lower[col] === upper[col]) continue;
    const reducedCost = engine.reducedCost(col);
    if (Math.abs(reducedCost) * (upper[col] - lower[col]) > room)
      limitMove(col, colValue[col], reducedCost, room, tighten);
  }
}

/** The root's optimum, which fixes more columns for the whole tree with each better incumbent. */
export class RootReducedCosts {
  private readonly context: SearchContext;
  private readonly objective: number;
  private readonly colValue: Float64Array;
  private readonly reducedCost: Float64Array;

  constructor(context: SearchContext) {
    const { relaxation, domain } = context;
    this.context = context;
    this.objective = relaxation.objective;
    this.colValue = relaxation.colValue.slice();
    this.reducedCost = this.colValue.map((_, col) =>
      domain.isFixed(col) ? 0 : relaxation.engine.reducedCost(col),
    );
  }

  /** Call with the domain at the root. */
  apply(): void {
    const { problem, cutoff, domain } = this.context;
    const room = cutoff.value() - this.objective;
    const tighten: Tighten = (bound, value) => domain.tighten(bound, value);
    for (const col of problem.integers)
      limitMove(col, this.colValue[col], this.reducedCost[col], room, tighten);
  }
}

function limitMove(
  col: number,
  value: number,
  reducedCost: number,
  room: number,
  tighten: Tighten,
): void {
  if (Math.abs(reducedCost) <= REDUCED_COST_TOLERANCE) return;
  const steps = Math.floor(room / Math.abs(reducedCost) + INTEGRALITY_TOLERANCE);
  // A bound that far out would only slow the LP down.
  if (steps < 1e6)
    tighten(2 * col + +(reducedCost > 0), Math.round(value) + Math.sign(reducedCost) * steps);
}
