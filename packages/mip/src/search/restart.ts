// When to presolve again with what a search has learnt, and what to take along.
import { type Model, VariableKind } from "@lp/model";
import { withRows } from "@lp/model/internal";
import type { SearchContext } from "./context.js";
import type { Task } from "./prepare.js";

const MOST_RESTARTS = 12;

/** A propagated bound of a continuous column is widened by this share, as the cutoff is a hair from a point. */
const WIDENING = 1e-4;

export function mayRestart({ run }: SearchContext): boolean {
  return (
    run.uses("restarts") &&
    run.settings.presolve !== "off" &&
    run.statistics.restarts < MOST_RESTARTS
  );
}

/** The share of the model that presolve is sure to change: integer columns fixed, or big Ms halved. */
export function shrinkage(context: SearchContext): number {
  const { problem, globalLower, globalUpper } = context;
  const { model, integers } = problem;
  let fixed = 0;
  for (const col of integers) {
    const wasOpen = model.colLower[col] < model.colUpper[col];
    const isPlain = model.integrality?.[col] === VariableKind.integer;
    if (globalLower[col] === globalUpper[col] && wasOpen && isPlain) fixed++;
  }
  let loose = 0;
  for (let row = 0; row < model.matrix.rows; row++) if (hasLooseBigM(context, row)) loose++;
  return Math.max(fixed / (integers.length || 1), loose / (model.matrix.rows || 1));
}

/** The model under its global bounds, with the cuts that hold its LP and the pseudocosts. */
export function restarted(context: SearchContext, task: Task): Task {
  const { globalLower, globalUpper, problem, cuts, pseudocosts } = context;
  const model: Model = context.restricted(globalLower, globalUpper);
  const { colLower, colUpper } = model;
  const widened = (bound: number, sign: number): number =>
    bound + sign * WIDENING * (1 + Math.abs(bound));
  for (let col = 0; col < colLower.length; col++) {
    if (problem.isDiscrete[col]) continue;
    const [lower, upper] = [widened(globalLower[col], -1), widened(globalUpper[col], 1)];
    // A small gain is not worth a bound that the LP may come to rest on.
    const wanted = Math.min(Number.MAX_VALUE, 0.2 * (colUpper[col] - colLower[col]));
    if (lower - colLower[col] > wanted) colLower[col] = lower;
    if (colUpper[col] - upper > wanted) colUpper[col] = upper;
  }
  return {
    ...task,
    model: withRows(model, cuts.ofRoot),
    basis: undefined,
    meanGains: pseudocosts.meanGains(),
  };
}

/** Whether a coefficient is over twice what the row can miss its limit by, and was not at first. */
function hasLooseBigM({ problem, globalLower, globalUpper }: SearchContext, row: number): boolean {
  const { rows, rowLower, rowUpper, isInteger, relaxation } = problem;
  if (rowLower[row] > -Infinity && rowUpper[row] < Infinity) return false;
  const sign = rowUpper[row] < Infinity ? 1 : -1;
  let excess = sign > 0 ? -rowUpper[row] : rowLower[row];
  let firstExcess = excess;
  let largest = 0;
  for (let k = rows.start[row]; k < rows.end[row]; k++) {
    const col = rows.index[k];
    const coefficient = sign * rows.value[k];
    excess += coefficient * (coefficient > 0 ? globalUpper : globalLower)[col];
    firstExcess += coefficient * (coefficient > 0 ? relaxation.colUpper : relaxation.colLower)[col];
    if (isInteger[col] && globalLower[col] < globalUpper[col])
      largest = Math.max(largest, Math.abs(coefficient));
  }
  return excess > 1e-3 && 2 * excess < Math.min(largest, firstExcess);
}
