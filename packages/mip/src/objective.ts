// What a search knows of its objective before it starts: a size, and the values that it can take.
import { type Model, VariableKind } from "@lp/model";
import { commonDivisor, costRange } from "@lp/model/internal";
import { transpose } from "@lp/sparse";

/** The tolerances of presolve and of the simplex method see costs between these. */
const LEAST_VISIBLE_COST = 2 ** -8;
const GREATEST_COST = 2 ** 24;

/** Some optimum's objective is the offset plus a multiple of the step. */
export interface Lattice {
  offset: number;
  /** 0 if none is known. */
  step: number;
}

/** A power of two that lifts tiny costs to where the tolerances see them. It never scales down. */
export function chooseCostFactor(cost: Float64Array): number {
  const { smallest, largest } = costRange(cost);
  const wanted = Math.max(
    1 / largest,
    Math.min(LEAST_VISIBLE_COST / smallest, GREATEST_COST / largest),
  );
  return 2 ** Math.min(900, Math.max(0, Math.ceil(Math.log2(wanted))));
}

/** The size against which an objective near 0 is measured. */
export function costUnit(cost: Float64Array): number {
  const { smallest, largest } = costRange(cost);
  return Math.min(1, Math.max(smallest, Number.EPSILON * largest));
}

/** `factor` is the one by which the model's costs have been multiplied, which hides their decimals. */
export function objectiveLattice(model: Model, factor: number): Lattice {
  const { cost, offset } = model;
  const stepOf = columnSteps(model);
  const steps: number[] = [];
  for (let col = 0; col < cost.length; col++) {
    if (cost[col] === 0) continue;
    const step = stepOf(col);
    if (step === undefined) return { offset, step: 0 };
    steps.push((cost[col] / factor) * step);
  }
  return { offset, step: factor * (divisorOf(steps) ?? 0) };
}

/**
 * The number of which a column's value is a multiple. A continuous column that shares its rows with
 * integers alone, such as a greatest load, rests at an optimum on a bound or on one of those rows.
 */
function columnSteps(model: Model): (col: number) => number | undefined {
  const { integrality, matrix, colLower, colUpper, rowLower, rowUpper } = model;
  const isInteger = (col: number): boolean =>
    ((integrality?.[col] ?? 0) & VariableKind.integer) > 0;
  let rows: Model["matrix"] | undefined;
  return (col) => {
    if (isInteger(col)) return 1;
    rows ??= transpose(matrix);
    const parts = [colLower[col], colUpper[col]];
    for (let entry = matrix.start[col]; entry < matrix.start[col + 1]; entry++) {
      const [row, pivot] = [matrix.index[entry], matrix.value[entry]];
      if (pivot === 0) continue;
      parts.push(rowLower[row] / pivot, rowUpper[row] / pivot);
      for (let k = rows.start[row]; k < rows.start[row + 1]; k++) {
        if (rows.index[k] === col) continue;
        if (!isInteger(rows.index[k])) return undefined;
        parts.push(rows.value[k] / pivot);
      }
    }
    const finite = parts.filter((part) => Number.isFinite(part) && part !== 0);
    return finite.length === 0 ? 0 : divisorOf(finite);
  };
}

function divisorOf(values: number[]): number | undefined {
  const divisor = commonDivisor(values);
  return divisor && divisor.numerator / divisor.denominator;
}
