import { BasisStatus } from "@lp/model";
import type { ActionOf, ActionType } from "../action-type.js";
import { scaledSide } from "../recovery.js";
import { restsOnTakenBound, TIGHTENING_FIELDS, type Tightening } from "./tightening.js";

/** A row with one entry became bounds of its column. */
export interface SingletonRow extends ActionOf<"singleton-row">, Tightening {
  row: number;
  col: number;
  coefficient: number;
}

export const singletonRow: ActionType<SingletonRow> = {
  fields: { row: "row", col: "column", coefficient: "number", ...TIGHTENING_FIELDS },
  undo(action, recovery): void {
    const { row, col, coefficient } = action;
    const side = recovery.columnSide(col, action.becameFixed);
    recovery.colStatus[col] = side;
    if (!restsOnTakenBound(action, side)) return;
    recovery.rowDual[row] = recovery.colDual[col] / coefficient;
    recovery.rowStatus[row] = scaledSide(side, coefficient);
    recovery.colDual[col] = 0;
    recovery.colStatus[col] = BasisStatus.basic;
  },
  removal: {
    row: ({ row }) => row,
    reason: ({ row, col }, name) =>
      `${name("row", row)} has one entry left, so it is only a bound on ${name("column", col)}`,
  },
};
