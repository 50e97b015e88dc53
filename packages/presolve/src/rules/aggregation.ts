import { BasisStatus } from "@lp/model";
import type { Steps } from "@lp/run";
import { activeSide, NO_SIDE } from "../analysis/active-side.js";
import { isLowerImplied, isUpperImplied } from "../analysis/implied-bounds.js";
import { FROZEN } from "../problem/column-kind.js";
import type { Problem } from "../problem/problem.js";
import { activateRow, canSubstitute, rowBound, substitute } from "../reductions/substitute.js";
import type { Rule } from "../rule.js";
import { PIVOT_THRESHOLD } from "../tolerances.js";

/** The net fill allowed in each pass over the columns: what costs nothing is taken first. */
const FILL_LIMITS = [0, 10];

/** Larger blocks hardly ever overlap enough to be worth counting their fill. */
const LARGEST_BLOCK = 400;

/** A column that the rows keep within its bounds is substituted out through one of its equations. */
export const aggregation: Rule = {
  flag: "ag",
  *sweep(problem): Steps<void> {
    const { columns, monitor } = problem;
    let candidates: number[] = [];
    yield* problem.eachColumn((col) => {
      if (columns.length(col) > 1 && isImpliedFree(problem, col)) candidates.push(col);
    });
    candidates.sort((first, second) => columns.length(first) - columns.length(second));
    for (const fillLimit of FILL_LIMITS) {
      const left: number[] = [];
      for (const col of candidates) {
        if (monitor.spend(LARGEST_BLOCK + columns.length(col))) yield;
        if (isImpliedFree(problem, col) && !aggregate(problem, col, fillLimit)) left.push(col);
      }
      candidates = left;
    }
  },
};

function isImpliedFree(problem: Problem, col: number): boolean {
  return (
    problem.kind[col] !== FROZEN && isLowerImplied(problem, col) && isUpperImplied(problem, col)
  );
}

function aggregate(problem: Problem, col: number, fillLimit: number): boolean {
  const { rows, columns } = problem;
  const largest = columns.largest(col);
  let best = -1;
  let bestSide = NO_SIDE;
  for (let k = columns.start[col]; k < columns.end[col]; k++) {
    const row = columns.index[k];
    const pivot = columns.value[k];
    if ((rows.length(row) - 1) * (columns.length(col) - 1) > LARGEST_BLOCK) continue;
    if (best >= 0 && rows.length(row) >= rows.length(columns.index[best])) continue;
    const side = problem.isEquation(row)
      ? BasisStatus.atLower
      : activeSide(problem, row, col, pivot, true, true);
    if (side === NO_SIDE) continue;
    if (Math.abs(pivot) < PIVOT_THRESHOLD * Math.min(largest, rows.largest(row))) continue;
    if (!canSubstitute(problem, row, col, pivot, rowBound(problem, row, side))) continue;
    best = k;
    bestSide = side;
  }
  if (best < 0) return false;
  const [row, pivot] = [columns.index[best], columns.value[best]];
  if (!isFillWithin(problem, row, col, fillLimit)) return false;
  if (!problem.isEquation(row)) activateRow(problem, "aggregation", row, bestSide);
  substitute(problem, "aggregation", row, col, pivot);
  return true;
}

function isFillWithin(
  { matrix, rows, columns }: Problem,
  row: number,
  col: number,
  limit: number,
): boolean {
  let allowed = limit + rows.length(row) + columns.length(col) - 1;
  if ((rows.length(row) - 1) * (columns.length(col) - 1) <= allowed) return true;
  for (let target = columns.start[col]; target < columns.end[col]; target++) {
    if (columns.index[target] === row) continue;
    for (let k = rows.start[row]; k < rows.end[row]; k++) {
      if (rows.index[k] === col || matrix.find(columns.index[target], rows.index[k]) >= 0) continue;
      if (--allowed < 0) return false;
    }
  }
  return true;
}
