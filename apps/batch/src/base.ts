import type { Edit } from "./edits.js";
import type { Outcome } from "./scenario.js";

/** What all scenarios of a batch share, in the form in which it is stored and sent. */
export interface Base {
  /** A hash of all that the results depend on. */
  id: string;
  /** The model and its own solution, in DIT. */
  model: Uint8Array;
  solution: Uint8Array;
  settings: Settings;
}

export interface Settings {
  timeLimit?: number | undefined;
  relativeGap?: number | undefined;
  /** The columns whose values are wanted. */
  columns: number[];
}

/** The scenarios of a batch that have no result yet, by their number, and where their results go. */
export interface Backlog {
  base: Base;
  pending: Map<number, Edit[]>;
  /** Takes a scenario off `pending`. Once it returns, the result is safe. */
  finish(index: number, outcome: Outcome): void;
  signal: AbortSignal | undefined;
}
