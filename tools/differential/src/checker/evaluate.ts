import type { Model } from "@lp/model";
import { Rational } from "../rational.js";

/** An exact sum, with the sizes of the terms that went into it. */
export class Sum {
  value: Rational = Rational.ZERO;
  size: Rational = Rational.ZERO;
  continuousSize: Rational = Rational.ZERO;

  add(term: Rational, isContinuous: boolean): void {
    this.value = this.value.plus(term);
    this.size = this.size.plus(term.abs());
    if (isContinuous) this.continuousSize = this.continuousSize.plus(term.abs());
  }
}

export interface Evaluation {
  objective: Sum;
  rows: Sum[];
}

export function isInteger({ integrality }: Model, col: number): boolean {
  return integrality?.[col] === 1 || integrality?.[col] === 3;
}

export function mayBeSwitchedOff({ integrality }: Model, col: number): boolean {
  return integrality?.[col] === 2 || integrality?.[col] === 3;
}

export function columnName({ colNames }: Model, col: number): string {
  return colNames?.[col] ?? `column ${col}`;
}

export function rowName({ rowNames }: Model, row: number): string {
  return rowNames?.[row] ?? `row ${row}`;
}

/** The objective and the rows at finite values, with no rounding. */
export function evaluate(model: Model, colValue: Float64Array): Evaluation {
  const { start, index, value } = model.matrix;
  const objective = new Sum();
  const rows = Array.from(model.rowLower, () => new Sum());
  objective.add(Rational.of(model.offset), false);
  for (const [col, given] of colValue.entries()) {
    if (given === 0) continue;
    const [exact, isContinuous] = [Rational.of(given), !isInteger(model, col)];
    objective.add(exact.times(Rational.of(model.cost[col])), isContinuous);
    for (let k = start[col]; k < start[col + 1]; k++)
      rows[index[k]].add(exact.times(Rational.of(value[k])), isContinuous);
  }
  return { objective, rows };
}
