import { ModelError } from "../calls/errors.js";
import { type Indicator, type Model, VariableKind } from "./model.js";

/**
 * The model with continuous columns, no sets, free rows in place of those with an indicator, and its
 * first objective. The bounds of a semicontinuous column widen to hold 0. It may share all with the model.
 */
export function relaxationOf(model: Model): Model {
  if (!(model.integrality || model.sets || model.indicators || model.laterObjectives)) return model;
  const { integrality, sets, laterObjectives, ...relaxed } = enforcing(model, () => false);
  if (!integrality?.some((kind) => kind >= VariableKind.semicontinuous)) return relaxed;
  const isSemi = (col: number): boolean => integrality[col] >= VariableKind.semicontinuous;
  relaxed.colLower = model.colLower.map((lower, col) => (isSemi(col) ? Math.min(0, lower) : lower));
  relaxed.colUpper = model.colUpper.map((upper, col) => (isSemi(col) ? Math.max(0, upper) : upper));
  return relaxed;
}

/** The model without indicators: each of their rows is an ordinary one, or free. */
export function enforcing(model: Model, isOn: (indicator: Indicator) => boolean): Model {
  if (!model.indicators) return model;
  const { indicators, ...plain } = model;
  const [rowLower, rowUpper] = [model.rowLower.slice(), model.rowUpper.slice()];
  for (const indicator of indicators) {
    if (isOn(indicator)) continue;
    rowLower[indicator.row] = -Infinity;
    rowUpper[indicator.row] = Infinity;
  }
  return { ...plain, rowLower, rowUpper };
}

/** The model with the rows that this point's binaries switch on. */
export function enforcedAt(model: Model, colValue: Float64Array): Model {
  return enforcing(model, ({ column, value }) => Math.round(colValue[column]) === value);
}

/** Whether a model is more than an LP. */
export function isDiscrete({ integrality, sets, laterObjectives }: Model): boolean {
  return Boolean(integrality?.some(Boolean) || sets?.length || laterObjectives?.length);
}

/** `remedy` ends the message. */
export function requireOneObjective({ laterObjectives }: Model, remedy: string): void {
  if (laterObjectives?.length)
    throw new ModelError(`the model has objectives of several priorities: ${remedy}`);
}
