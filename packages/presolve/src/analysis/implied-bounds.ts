// The bounds that one row puts on a column, given the bounds of its other columns (the paper's
// equation 34). Each is weakened by the rounding error of the activity that it comes from.
import type { Problem } from "../problem/problem.js";
import { FEASIBILITY_TOLERANCE } from "../tolerances.js";

export function impliedLower(
  problem: Problem,
  row: number,
  col: number,
  coefficient: number,
): number {
  return (
    (coefficient > 0
      ? leastTerm(problem, row, col, coefficient)
      : greatestTerm(problem, row, col, coefficient)) / coefficient
  );
}

export function impliedUpper(
  problem: Problem,
  row: number,
  col: number,
  coefficient: number,
): number {
  return (
    (coefficient > 0
      ? greatestTerm(problem, row, col, coefficient)
      : leastTerm(problem, row, col, coefficient)) / coefficient
  );
}

/** Whether the rows keep a column above its lower bound, so that the bound could be dropped. */
export function isLowerImplied(problem: Problem, col: number): boolean {
  const { start, end, index, value } = problem.columns;
  const bound = problem.colLower[col];
  if (bound === -Infinity) return true;
  for (let k = start[col]; k < end[col]; k++) {
    if (impliedLower(problem, index[k], col, value[k]) >= bound - FEASIBILITY_TOLERANCE)
      return true;
  }
  return false;
}

export function isUpperImplied(problem: Problem, col: number): boolean {
  const { start, end, index, value } = problem.columns;
  const bound = problem.colUpper[col];
  if (bound === Infinity) return true;
  for (let k = start[col]; k < end[col]; k++) {
    if (impliedUpper(problem, index[k], col, value[k]) <= bound + FEASIBILITY_TOLERANCE)
      return true;
  }
  return false;
}

function leastTerm(
  { activities, rowLower }: Problem,
  row: number,
  col: number,
  coefficient: number,
): number {
  const { greatest } = activities;
  return (
    rowLower[row] -
    greatest.without(row, activities.greatestTerm(col, coefficient)) -
    greatest.error(row)
  );
}

function greatestTerm(
  { activities, rowUpper }: Problem,
  row: number,
  col: number,
  coefficient: number,
): number {
  const { least } = activities;
  return (
    rowUpper[row] - least.without(row, activities.leastTerm(col, coefficient)) + least.error(row)
  );
}
