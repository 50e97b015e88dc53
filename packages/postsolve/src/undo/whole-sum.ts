import type { ActionOf, ActionType } from "../action-type.js";

/** An integer column stands for itself plus a whole multiple of another. It alone spans the gaps between those. */
export interface WholeSum extends ActionOf<"whole-sum"> {
  kept: number;
  removed: number;
  factor: number;
  keptUpper: number;
  /** The bound of the removed column at which it adds least. */
  removedStart: number;
}

export const wholeSum: ActionType<WholeSum> = {
  fields: {
    kept: "column",
    removed: "column",
    factor: "number",
    keptUpper: "number",
    removedStart: "number",
  },
  undo({ kept, removed, factor, keptUpper, removedStart }, { colValue }): void {
    const excess = Math.round(colValue[kept]) - factor * removedStart - keptUpper;
    const steps = Math.max(0, Math.ceil(excess / Math.abs(factor)));
    colValue[removed] = removedStart + Math.sign(factor) * steps;
    colValue[kept] -= factor * colValue[removed];
  },
  redo({ kept, removed, factor }, colValue): void {
    colValue[kept] += factor * colValue[removed];
  },
  removal: {
    column: ({ removed }) => removed,
    reason: ({ kept, removed, factor }, name) =>
      `${name("column", removed)} is ${factor} times ${name("column", kept)} in every row and in cost, so that one stands for both`,
  },
};
