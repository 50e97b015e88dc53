import type { ActionOf, ActionType } from "../action-type.js";

/** Each value of a binary column leaves this column one value, or one best value: constant + factor · binary. */
export interface Equivalence extends ActionOf<"equivalence"> {
  col: number;
  binary: number;
  constant: number;
  factor: number;
}

export const equivalence: ActionType<Equivalence> = {
  fields: { col: "column", binary: "column", constant: "number", factor: "number" },
  undo({ col, binary, constant, factor }, recovery): void {
    recovery.colValue[col] = recovery.constant(constant) + factor * recovery.colValue[binary];
  },
  removal: {
    column: ({ col }) => col,
    reason: ({ rule, col, binary, constant, factor }, name) =>
      `${name("column", col)} ${rule === "probing" ? "must be" : "is best at"} ${constant} if ${name("column", binary)} is 0, and ${constant + factor} if it is 1`,
  },
};
