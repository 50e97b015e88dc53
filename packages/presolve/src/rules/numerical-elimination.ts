import type { Steps } from "@lp/run";
import { LINE_WORK, type Problem } from "../problem/problem.js";
import type { Rule } from "../rule.js";
import { CANCELLATION_TOLERANCE, LARGEST_MULTIPLIER } from "../tolerances.js";

/** A sweep looks up at most this many entries for each one of the matrix. */
const LOOKUPS_PER_NONZERO = 4;

/** Multipliers tried for one pair of rows. */
const MOST_TRIALS = 8;

/** A row's tolerance grows with its entries. An LP's answer is checked and mended, a search's nodes are not. */
const MOST_GROWTH = 10;

/**
 * Section 3.4.1. An equation whose pattern lies within another row's can cancel entries of that
 * row without adding any. Such a row is in every column of the equation, so in its shortest.
 */
export const numericalElimination: Rule = {
  flag: "ne",
  *sweep(problem): Steps<void> {
    const { rows, columns } = problem;
    const factors = new Float64Array(problem.hasColumn.length);
    let budget = LOOKUPS_PER_NONZERO * problem.size.nonzeros + 1000;
    for (let equation = 0; equation < problem.hasRow.length && budget > 0; equation++) {
      const length = rows.length(equation);
      if (length < 2 || !problem.isEquation(equation)) continue;
      const shortest = shortestColumn(problem, equation);
      const candidates = columns.index.slice(columns.start[shortest], columns.end[shortest]);
      budget -= candidates.length;
      if (problem.monitor.spend(LINE_WORK + length + candidates.length)) yield;
      for (const row of candidates) {
        if (row === equation || rows.length(row) < length) continue;
        const shared = listFactors(problem, equation, row, factors);
        budget -= shared;
        if (problem.monitor.spend(LINE_WORK * (1 + shared))) yield;
        if (shared === length)
          addEquation(problem, equation, row, commonestFactor(factors, length));
      }
    }
  },
};

function shortestColumn({ rows, columns }: Problem, row: number): number {
  let shortest = rows.index[rows.start[row]];
  for (let k = rows.start[row] + 1; k < rows.end[row]; k++) {
    if (columns.length(rows.index[k]) < columns.length(shortest)) shortest = rows.index[k];
  }
  return shortest;
}

/** The factors that would cancel each entry, up to the first that the row lacks. Returns how many. */
function listFactors(
  { matrix, rows, columns }: Problem,
  equation: number,
  row: number,
  factors: Float64Array,
): number {
  let count = 0;
  for (let k = rows.start[equation]; k < rows.end[equation]; k++) {
    const place = matrix.find(row, rows.index[k]);
    if (place < 0) break;
    factors[count++] = -columns.value[place] / rows.value[k];
  }
  return count;
}

/** The safe factor that cancels most entries, the smaller on a tie; 0 if none is safe. */
function commonestFactor(factors: Float64Array, count: number): number {
  let best = 0;
  let mostCancelled = 0;
  for (let trial = 0; trial < Math.min(count, MOST_TRIALS); trial++) {
    const factor = factors[trial];
    if (Math.abs(factor) > LARGEST_MULTIPLIER || factor === best) continue;
    let cancelled = 0;
    for (let k = 0; k < count && cancelled >= 0; k++) {
      const left = Math.abs(factors[k] / factor - 1);
      if (left <= CANCELLATION_TOLERANCE) cancelled++;
      // An entry that nearly cancels would be left with few correct digits.
      else if (left < 1 / LARGEST_MULTIPLIER) cancelled = -1;
    }
    if (
      cancelled > mostCancelled ||
      (cancelled === mostCancelled && Math.abs(factor) < Math.abs(best))
    ) {
      best = factor;
      mostCancelled = cancelled;
    }
  }
  return best;
}

function addEquation(problem: Problem, equation: number, row: number, factor: number): void {
  const { rows } = problem;
  const isSwamping =
    problem.isDiscrete &&
    Math.abs(factor) * rows.largest(equation) > MOST_GROWTH * rows.largest(row);
  if (factor === 0 || isSwamping) return;
  problem.log.record({
    kind: "row-addition",
    rule: "numerical-elimination",
    row,
    equation,
    factor,
  });
  problem.shiftRow(row, factor * problem.rowLower[equation]);
  for (let k = rows.start[equation]; k < rows.end[equation]; k++) {
    problem.addToEntry(row, rows.index[k], factor * rows.value[k]);
  }
}
