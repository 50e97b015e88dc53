import { BasisStatus } from "@lp/model";
import type { ActionOf, ActionType } from "../action-type.js";
import type { Span } from "../entries.js";

/** A row holds only with every column at one bound. The actions that follow fix those columns. */
export interface ForcingRow extends ActionOf<"forcing-row"> {
  row: number;
  /** The bound of the row that is only just met. */
  side: number;
  entries: Span;
}

export const forcingRow: ActionType<ForcingRow> = {
  fields: { row: "row", side: "status", entries: "row entries" },
  // The row takes the smallest dual y that gives every zⱼ − aⱼ y the sign its bound needs.
  undo({ row, side, entries }, recovery): void {
    const { index, value, colDual } = recovery;
    const sign = side === BasisStatus.atLower ? 1 : -1;
    let dual = 0;
    let entering = -1;
    for (let k = entries.start; k < entries.end; k++) {
      const needed = colDual[index[k]] / value[k];
      if (sign * needed <= sign * dual) continue;
      dual = needed;
      entering = index[k];
    }
    if (entering < 0) return;
    for (let k = entries.start; k < entries.end; k++) colDual[index[k]] -= value[k] * dual;
    colDual[entering] = 0;
    recovery.colStatus[entering] = BasisStatus.basic;
    recovery.rowDual[row] = dual;
    recovery.rowStatus[row] = side;
  },
  removal: {
    row: ({ row }) => row,
    reason: ({ row }, name) =>
      `${name("row", row)} holds only with each of its columns at a bound, where they are fixed`,
  },
};
