import type { RuleName } from "@lp/postsolve";
import { FROZEN, INTEGER } from "../problem/column-kind.js";
import type { Problem } from "../problem/problem.js";
import { LARGEST_MULTIPLIER } from "../tolerances.js";

/** Splitting a sum at a bound beyond this would lose the digits of a small value. */
const LARGEST_BOUND = 1e7;

/**
 * Lets `kept` stand for kept + factor · removed, given that the column and the cost of `removed`
 * are `factor` times its own. Returns false if the sum could not be split again.
 */
export function mergeColumns(
  problem: Problem,
  rule: RuleName,
  kept: number,
  removed: number,
  factor: number,
): boolean {
  const { colLower, colUpper, kind } = problem;
  const size = Math.abs(factor);
  if (size > LARGEST_MULTIPLIER || size < 1 / LARGEST_MULTIPLIER) return false;
  if (kind[kept] !== kind[removed]) return false;
  if (kind[kept] === FROZEN || !isMergeable(problem, kept) || !isMergeable(problem, removed))
    return false;
  const lower = colLower[kept] + factor * (factor > 0 ? colLower : colUpper)[removed];
  const upper = colUpper[kept] + factor * (factor > 0 ? colUpper : colLower)[removed];
  if (kind[kept] === INTEGER && size !== 1) {
    const leavesNoGap = Number.isInteger(size) && colUpper[kept] - colLower[kept] >= size - 1;
    if (!leavesNoGap || !Number.isFinite(upper - lower)) return false;
    const removedStart = (factor > 0 ? colLower : colUpper)[removed];
    const keptUpper = colUpper[kept];
    problem.log.record({
      kind: "whole-sum",
      rule: "whole-sum",
      kept,
      removed,
      factor,
      keptUpper,
      removedStart,
    });
    problem.removeColumn(removed);
    problem.setColumnBounds(kept, lower, upper);
    return true;
  }
  // A free sum may end nonbasic at 0, and then both columns must be nonbasic there.
  const isFree = lower === -Infinity && upper === Infinity;
  if (isFree && !(canRestAtZero(problem, kept) && canRestAtZero(problem, removed))) return false;

  problem.log.record({
    kind: "parallel-columns",
    rule,
    kept,
    removed,
    factor,
    keptLower: colLower[kept],
    keptUpper: colUpper[kept],
    removedLower: colLower[removed],
    removedUpper: colUpper[removed],
  });
  problem.removeColumn(removed);
  problem.setColumnBounds(kept, lower, upper);
  return true;
}

function isMergeable({ colLower, colUpper }: Problem, col: number): boolean {
  return colLower[col] < colUpper[col] && !isHuge(colLower[col]) && !isHuge(colUpper[col]);
}

export function isHuge(bound: number): boolean {
  return Math.abs(bound) > LARGEST_BOUND && Number.isFinite(bound);
}

function canRestAtZero({ colLower, colUpper }: Problem, col: number): boolean {
  return (
    colLower[col] === 0 ||
    colUpper[col] === 0 ||
    (colLower[col] === -Infinity && colUpper[col] === Infinity)
  );
}
