import { BasisStatus } from "@lp/model";
import type { ActionOf, ActionType } from "../action-type.js";

/** A row whose dual can have one sign only became an equation at the bound that this sign names. */
export interface ActiveRow extends ActionOf<"active-row"> {
  row: number;
  side: number;
}

export const activeRow: ActionType<ActiveRow> = {
  fields: { row: "row", side: "status" },
  undo({ row, side }, { rowStatus }): void {
    if (rowStatus[row] !== BasisStatus.basic) rowStatus[row] = side;
  },
};
