import { type Model, type Place, VariableKind } from "@lp/model";
import {
  BUILD_NOTES,
  type BuildNotes,
  columnName,
  isBinaryColumn,
  rowName,
} from "@lp/model/internal";

/** One limit of a row or a column. */
export interface Bound extends Place {
  side: "lower" | "upper";
  value: number;
}

const FIELDS = {
  row: { lower: "rowLower", upper: "rowUpper" },
  column: { lower: "colLower", upper: "colUpper" },
} as const;

/**
 * The limits that the user has set, and which may be blamed. What kind a variable is, a set, and the rows
 * that define a function such as `max` are taken as given.
 */
export class Bounds {
  readonly model: Model;
  /** Those of rows first. */
  readonly all: Bound[] = [];
  readonly formulas: BuildNotes["formulas"];
  /** The model without any of them. */
  private readonly bare: Model;

  /** `built` is the model as the builder made it, if this one has more rows. */
  constructor(model: Model, built: Model = model) {
    const notes = BUILD_NOTES.get(built.matrix);
    this.model = model;
    this.formulas = notes?.formulas ?? new Map();
    this.bare = withOwnBounds(model);
    const take = (
      kind: Place["kind"],
      index: number,
      widest: number[],
      isListed: boolean,
    ): void => {
      for (const [k, side] of (["lower", "upper"] as const).entries()) {
        const values = this.bare[FIELDS[kind][side]];
        if (isListed && values[index] !== widest[k])
          this.all.push({ kind, index, side, value: values[index] });
        values[index] = widest[k];
      }
    };
    for (let row = 0; row < model.matrix.rows; row++)
      if (!notes || row < notes.rows || row >= built.matrix.rows)
        take("row", row, [-Infinity, Infinity], true);
    for (let col = 0; col < (notes?.cols ?? model.matrix.cols); col++) {
      if ((model.integrality?.[col] ?? 0) >= VariableKind.semicontinuous) continue;
      // A function's bounds come from those of its arguments, and must go when they do.
      const isFunction = notes?.formulas.get(col)?.enforce !== undefined;
      if (notes?.formulas.has(col) && !isFunction) continue;
      take("column", col, isBinaryColumn(model, col) ? [0, 1] : [-Infinity, Infinity], !isFunction);
    }
  }

  /** The model under only these. */
  modelWith(bounds: Iterable<Bound>): Model {
    const model = withOwnBounds(this.bare);
    for (const { kind, index, side, value } of bounds) model[FIELDS[kind][side]][index] = value;
    return model;
  }

  nameOf({ kind, index }: Place): string {
    return (kind === "row" ? rowName : columnName)(this.model, index);
  }
}

export function withoutObjective({ laterObjectives, ...model }: Model): Model {
  return { ...model, sense: "minimize", offset: 0, cost: new Float64Array(model.matrix.cols) };
}

function withOwnBounds(model: Model): Model {
  return {
    ...model,
    rowLower: model.rowLower.slice(),
    rowUpper: model.rowUpper.slice(),
    colLower: model.colLower.slice(),
    colUpper: model.colUpper.slice(),
  };
}
