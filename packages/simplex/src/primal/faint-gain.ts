import { FALL, RISE } from "../state/simplex-basis.js";
import type { SimplexState } from "../state/simplex-state.js";
import {
  DROP_TOLERANCE,
  FRESH_PIVOT_AGREEMENT,
  GAIN_CANCELLATION,
  NEGLIGIBLE_IMPROVEMENT,
} from "../tolerances.js";

/** Each costs a solve. */
const MOST_CANDIDATES = 10;

/**
 * At an optimum: the size of a reduced cost that is within the tolerance, but whose edge is so long
 * that the objective would improve by much. Undefined if there is none.
 */
export function findFaintGain(state: SimplexState): number | undefined {
  const { program, reducedCosts, values } = state;
  const candidates: number[] = [];
  for (let variable = 0; variable < program.variables; variable++)
    if (reducedCosts.gain(variable) > DROP_TOLERANCE) candidates.push(variable);
  if (candidates.length === 0) return undefined;
  candidates.sort((first, second) => reducedCosts.gain(second) - reducedCosts.gain(first));
  const negligible =
    NEGLIGIBLE_IMPROVEMENT *
    (Math.abs(program.costScale) + Math.abs(values.objective(program.cost)));
  const found = candidates
    .slice(0, MOST_CANDIDATES)
    .find((variable) => improvementAlong(state, variable) > negligible);
  return found === undefined ? undefined : reducedCosts.gain(found);
}

/** 0 if the reduced cost may be rounding error: its terms cancel, or the column gives another value. */
function improvementAlong(state: SimplexState, entering: number): number {
  const { program, basis, values, reducedCosts, pivotColumn } = state;
  const way = reducedCosts.value[entering] < 0 ? RISE : FALL;
  state.solvePivotColumn(entering);
  let gain = -way * program.cost[entering];
  let termSize = Math.abs(gain);
  let step = values.upper[entering] - values.lower[entering];
  for (let k = 0; k < pivotColumn.count; k++) {
    const slot = pivotColumn.index[k];
    const rate = -way * pivotColumn.value[slot];
    const term = rate * program.cost[basis.basic[slot]];
    gain -= term;
    termSize += Math.abs(term);
    const bound = rate > 0 ? values.basicUpper[slot] : values.basicLower[slot];
    step = Math.min(step, (bound - values.basic[slot]) / rate);
  }
  const agrees = Math.abs(gain - reducedCosts.gain(entering)) < FRESH_PIVOT_AGREEMENT * gain;
  return agrees && gain > GAIN_CANCELLATION * termSize ? gain * step : 0;
}
