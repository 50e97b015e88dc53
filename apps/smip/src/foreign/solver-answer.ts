import { type Basis, BasisStatus, type Solution } from "@lp/model";

/** The size of the reduced model. */
export interface Shape {
  rows: number;
  cols: number;
}

/** What a solver's file says about the reduced model. */
export interface SolverAnswer extends Partial<Basis> {
  /** For messages, such as "a Clp or Cbc listing". */
  format: string;
  /** For a format that rounds its numbers: how to get more digits. */
  moreDigits?: string;
  status: Solution["status"];
  /** The format holds no status, so "optimal" must be proved by the duals. */
  isStatusAssumed?: boolean;
  iterations?: number;
  objective?: number;
  colValue?: Float64Array;
  colDual?: Float64Array;
  rowDual?: Float64Array;
  /** With gaps where the file names none. */
  colNames?: (string | undefined)[];
}

/** A format of solution file, told from the others by how it begins. */
export interface AnswerFormat {
  matches(text: string): boolean;
  read(text: string, shape: Shape): SolverAnswer;
}

/** From the words that a solver has for basic, at the upper bound, and free; the rest is at the lower. */
export function statusCode(word: string, basic: string, upper: string, free: string): number {
  if (word === basic) return BasisStatus.basic;
  if (word === upper) return BasisStatus.atUpper;
  return word === free ? BasisStatus.freeAtZero : BasisStatus.atLower;
}

export function otherModel(count: number, kind: "rows" | "columns", wanted: number): string {
  return `this solution has ${count} ${kind}, but the reduced model of the action log has ${wanted}`;
}
