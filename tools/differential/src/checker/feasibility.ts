import type { Model } from "@lp/model";
import { Rational } from "../rational.js";
import {
  columnName,
  type Evaluation,
  evaluate,
  isInteger,
  mayBeSwitchedOff,
  rowName,
} from "./evaluate.js";
import type { Fault } from "./fault.js";
import { FEASIBILITY, ROUNDING } from "./promise.js";

export interface Feasibility {
  faults: Fault[];
  /** Whether a bound or a row is missed at all, if only within the promise. */
  usesTolerance: boolean;
  /** Absent unless there is a finite value for each column. */
  evaluation?: Evaluation;
}

/** Judges column values in exact arithmetic. */
export function checkFeasibility(model: Model, colValue: Float64Array): Feasibility {
  if (colValue.length !== model.cost.length || !colValue.every(Number.isFinite))
    return { faults: [{ kind: "not a number", detail: colValue.join(" ") }], usesTolerance: false };
  const evaluation = evaluate(model, colValue);
  const faults = brokenSets(model, colValue);
  let usesTolerance = false;
  for (const [col, value] of colValue.entries()) {
    const detail = `${columnName(model, col)} is ${value}`;
    if (isInteger(model, col) && !Number.isInteger(value))
      faults.push({ kind: "fractional integer", detail });
    if (value === 0 && mayBeSwitchedOff(model, col)) continue;
    const exact = Rational.of(value);
    const miss = missOf(exact, model.colLower[col], model.colUpper[col]);
    if (!miss) continue;
    usesTolerance = true;
    if (miss.exceeds(FEASIBILITY.times(Rational.ONE.plus(exact.abs()))))
      faults.push({ kind: "missed bound", detail });
  }
  for (const [row, { value, size, continuousSize }] of evaluation.rows.entries()) {
    const miss = missOf(value, model.rowLower[row], model.rowUpper[row]);
    if (!miss) continue;
    usesTolerance = true;
    const allowed = FEASIBILITY.times(Rational.ONE.plus(continuousSize)).plus(ROUNDING.times(size));
    if (miss.exceeds(allowed))
      faults.push({ kind: "missed row", detail: `${rowName(model, row)} by ${miss.toNumber()}` });
  }
  return { faults, usesTolerance, evaluation };
}

function missOf(value: Rational, lower: number, upper: number): Rational | undefined {
  if (lower > -Infinity && Rational.of(lower).exceeds(value))
    return Rational.of(lower).minus(value);
  if (upper < Infinity && value.exceeds(Rational.of(upper))) return value.minus(Rational.of(upper));
  return undefined;
}

function brokenSets(model: Model, colValue: Float64Array): Fault[] {
  return (model.sets ?? []).flatMap(({ type, columns }): Fault[] => {
    const isUsed = (col: number): boolean => colValue[col] !== 0;
    if (columns.findLastIndex(isUsed) - columns.findIndex(isUsed) < type) return [];
    const used = Array.from(
      columns.filter(isUsed),
      (col) => `${columnName(model, col)} is ${colValue[col]}`,
    );
    return [{ kind: "broken set", detail: used.join(", ") }];
  });
}
