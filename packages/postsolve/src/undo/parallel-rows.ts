import { BasisStatus } from "@lp/model";
import type { ActionOf, ActionType } from "../action-type.js";
import { scaledSide } from "../recovery.js";
import { restsOnTakenBound, TIGHTENING_FIELDS, type Tightening } from "./tightening.js";

/** A row that is `factor` times another gave that one its bounds. */
export interface ParallelRows extends ActionOf<"parallel-rows">, Tightening {
  kept: number;
  removed: number;
  factor: number;
}

export const parallelRows: ActionType<ParallelRows> = {
  fields: { kept: "row", removed: "row", factor: "number", ...TIGHTENING_FIELDS },
  undo(action, recovery): void {
    const { kept, removed, factor } = action;
    const { rowDual, rowStatus } = recovery;
    const side = recovery.rowSide(kept, action.becameFixed);
    rowStatus[kept] = side;
    if (!restsOnTakenBound(action, side)) return;
    rowDual[removed] = rowDual[kept] / factor;
    rowStatus[removed] = scaledSide(side, factor);
    rowDual[kept] = 0;
    rowStatus[kept] = BasisStatus.basic;
  },
  removal: {
    row: ({ removed }) => removed,
    reason: ({ kept, removed, factor }, name) =>
      `${name("row", removed)} is ${factor} times ${name("row", kept)}, which takes the tighter bounds`,
  },
};
