import type { ActionOf, ActionType } from "../action-type.js";

/** `factor` times an equation was added to a row. */
export interface RowAddition extends ActionOf<"row-addition"> {
  row: number;
  equation: number;
  factor: number;
}

export const rowAddition: ActionType<RowAddition> = {
  fields: { row: "row", equation: "row", factor: "number" },
  // If the equation is basic it gains a dual here, and the basis is a pivot short of optimal.
  undo({ row, equation, factor }, { rowDual }): void {
    rowDual[equation] += factor * rowDual[row];
  },
};
