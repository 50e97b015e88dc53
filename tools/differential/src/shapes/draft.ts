import { VariableKind } from "@lp/model";
import type { Grid } from "../checker/problem.js";
import type { Rational } from "../rational.js";

export interface Column {
  name: string;
  kind: (typeof VariableKind)[keyof typeof VariableKind];
  cost: number;
  lower: number;
  upper: number;
  grid: Grid | undefined;
}

export type Term = [col: number, coefficient: number];

export interface Row {
  lower: number;
  terms: Term[];
  upper: number;
}

/** A model to minimize, in the form and order in which its family thinks of it. */
export class Draft {
  readonly columns: Column[] = [];
  readonly rows: Row[] = [];
  readonly sets: { type: 1 | 2; columns: number[]; weights: number[] }[] = [];

  column(name: string, given: Partial<Column> = {}): number {
    const kind = VariableKind.continuous;
    const column = { name, kind, cost: 0, lower: 0, upper: Infinity, grid: undefined, ...given };
    return this.columns.push(column) - 1;
  }

  integer(name: string, given: Partial<Column> = {}): number {
    return this.column(name, { ...given, kind: VariableKind.integer });
  }

  binary(name: string, cost: number = 0): number {
    return this.integer(name, { cost, upper: 1 });
  }

  between(lower: number, terms: Term[], upper: number): void {
    this.rows.push({ lower, terms, upper });
  }

  atLeast(terms: Term[], lower: number): void {
    this.between(lower, terms, Infinity);
  }

  atMost(terms: Term[], upper: number): void {
    this.between(-Infinity, terms, upper);
  }

  equal(terms: Term[], side: number): void {
    this.between(side, terms, side);
  }
}

/** What a family draws. */
export interface Drawn {
  draft: Draft;
  /** Undefined if it is infeasible. */
  minimum: Rational | undefined;
  /** Whether a point within the tolerance may beat the minimum. */
  hasRoom?: boolean;
  /** Whether the search is only expected to end with the help of presolve. */
  needsPresolve?: boolean;
}

export function sumOf(columns: readonly number[]): Term[] {
  return columns.map((col) => [col, 1]);
}
