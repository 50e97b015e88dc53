import { multiply } from "@lp/sparse";
import { type Model, objectiveValue } from "./model.js";
import type { Point } from "./solution.js";

export function pointOf(model: Model, colValue: Float64Array): Point {
  const objective = objectiveValue(model, colValue) + 0;
  return { objective, colValue, rowValue: multiply(model.matrix, colValue) };
}
