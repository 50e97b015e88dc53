import { BasisStatus } from "@lp/model";
import type { ActionOf, ActionType } from "../action-type.js";
import { scaledSide } from "../recovery.js";
import { splitSum } from "./split-sum.js";

/** A column is `factor` times another, cost included. That one now stands for kept + factor · removed. */
export interface ParallelColumns extends ActionOf<"parallel-columns"> {
  kept: number;
  removed: number;
  factor: number;
  keptLower: number;
  keptUpper: number;
  removedLower: number;
  removedUpper: number;
}

const { atLower, basic, freeAtZero } = BasisStatus;

export const parallelColumns: ActionType<ParallelColumns> = {
  fields: {
    kept: "column",
    removed: "column",
    factor: "number",
    keptLower: "bound",
    keptUpper: "bound",
    removedLower: "bound",
    removedUpper: "bound",
  },
  undo(action, recovery): void {
    const { kept, removed, factor } = action;
    const { colValue, colStatus } = recovery;
    const first = {
      lower: recovery.constant(action.keptLower),
      upper: recovery.constant(action.keptUpper),
    };
    const second = {
      lower: recovery.constant(action.removedLower),
      upper: recovery.constant(action.removedUpper),
    };
    recovery.colDual[removed] = factor * recovery.colDual[kept];

    const status = recovery.hasBasis ? colStatus[kept] : basic;
    if (status === basic) {
      const split = splitSum(colValue[kept], first, factor, second);
      colValue[kept] = split.first;
      colStatus[kept] = split.firstStatus;
      colValue[removed] = split.second;
      colStatus[removed] = split.secondStatus;
    } else if (status === freeAtZero) {
      // Presolve makes a free sum only of columns that can both rest at 0.
      colStatus[kept] = statusAtZero(first.lower, first.upper);
      colStatus[removed] = statusAtZero(second.lower, second.upper);
    } else {
      colStatus[removed] = scaledSide(status, factor);
      colValue[kept] = status === atLower ? first.lower : first.upper;
      colValue[removed] = colStatus[removed] === atLower ? second.lower : second.upper;
    }
  },
  redo({ kept, removed, factor }, colValue): void {
    colValue[kept] += factor * colValue[removed];
  },
  removal: {
    column: ({ removed }) => removed,
    reason: ({ kept, removed, factor }, name) =>
      `${name("column", removed)} is ${factor} times ${name("column", kept)}, cost included, so one column stands for both`,
  },
};

function statusAtZero(lower: number, upper: number): number {
  if (lower === 0) return atLower;
  return upper === 0 ? BasisStatus.atUpper : freeAtZero;
}
