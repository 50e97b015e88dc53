import { type Model, OptionError } from "@lp/model";
import { columnName, describeValue, excerpt, suggestion } from "@lp/model/internal";
import type { Steps } from "@lp/run";
import { isListOfValues, type MipOptions } from "../options.js";
import { type Incumbents, Run } from "../run.js";
import { solveWithIndicators } from "../search/indicators.js";

const COMPLETION_NODES = 1000;

/** A value for each column, and NaN where the start gives none. */
export function startValues(model: Model, start: NonNullable<MipOptions["start"]>): Float64Array {
  if (isListOfValues(start)) return Float64Array.from(start);
  const values = model.cost.map(() => Number.NaN);
  const columns = new Map(Array.from(values, (_, col) => [columnName(model, col), col]));
  for (const [name, value] of start instanceof Map ? start : Object.entries(start)) {
    const col = columns.get(name);
    if (col === undefined) {
      const remedy = suggestion(name, columns.keys());
      throw new OptionError(
        "start",
        `there is no variable named ${excerpt(String(name))}${remedy}`,
      );
    }
    if (!Number.isFinite(value))
      throw new OptionError(
        "start",
        `${excerpt(name)} must be a number, not ${describeValue(value)}`,
      );
    values[col] = value;
  }
  return values;
}

/** Completes a partial start by a short search with its columns fixed, or failing that its discrete ones. */
export function* offerStart(
  model: Model,
  values: Float64Array,
  incumbents: Incumbents,
  { settings, monitor }: Run,
): Steps<void> {
  if (!values.includes(Number.NaN)) {
    yield* incumbents.offer(values);
    return;
  }
  for (const fixesContinuous of [true, false]) {
    const [colLower, colUpper] = [model.colLower.slice(), model.colUpper.slice()];
    values.forEach((value, col) => {
      const kind = model.integrality?.[col] ?? 0;
      const isAllowed =
        (value >= colLower[col] && value <= colUpper[col]) || (kind > 1 && value === 0);
      if (isAllowed && (kind || fixesContinuous))
        colLower[col] = colUpper[col] = kind & 1 ? Math.round(value) : value;
    });
    const run = new Run({ ...settings, nodeLimit: COMPLETION_NODES, isSubSearch: true }, monitor);
    yield* solveWithIndicators({ model: { ...model, colLower, colUpper }, incumbents }, run);
    if (incumbents.best() < Infinity) return;
  }
}
