import { type Model, VariableKind } from "./model.js";

/** The model with continuous columns and no sets. The bounds of a semicontinuous one widen to hold 0. It may share all with the model. */
export function relaxationOf(model: Model): Model {
  if (!("integrality" in model || "sets" in model)) return model;
  const { integrality, sets, ...relaxed } = model;
  if (!integrality?.some((kind) => kind >= VariableKind.semicontinuous)) return relaxed;
  const isSemi = (col: number): boolean => integrality[col] >= VariableKind.semicontinuous;
  relaxed.colLower = model.colLower.map((lower, col) => (isSemi(col) ? Math.min(0, lower) : lower));
  relaxed.colUpper = model.colUpper.map((upper, col) => (isSemi(col) ? Math.max(0, upper) : upper));
  return relaxed;
}

/** Whether a model is more than an LP. */
export function isDiscrete({ integrality, sets }: Model): boolean {
  return Boolean(integrality?.some(Boolean) || sets?.length);
}
