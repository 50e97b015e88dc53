import { Draft, type Drawn, type Term } from "./draft.js";
import { leastOverBox } from "./oracles/box.js";
import { decimal, exactly } from "./whole.js";

export interface WholeRow {
  entries: bigint[];
  least?: bigint;
  most?: bigint;
}

/** Minimize over whole points with 0 ≤ x ≤ uppers, few enough to try them all. */
export interface IntegerProgram {
  costs: bigint[];
  uppers: number[];
  rows: WholeRow[];
}

export function bestPoint({ costs, uppers, rows }: IntegerProgram): bigint | undefined {
  return leastOverBox(uppers, [...rows.map(({ entries }) => entries), costs], (values) => {
    const holds = ({ least, most }: WholeRow, row: number): boolean =>
      values[row] >= (least ?? values[row]) && values[row] <= (most ?? values[row]);
    return rows.every(holds) ? values[rows.length] : undefined;
  });
}

/** The terms of a row over the first columns of a draft. */
export function termsOf(entries: readonly bigint[], places: number): Term[] {
  return entries.map((entry, col) => [col, decimal(entry, places)]);
}

export function drawnFrom(program: IntegerProgram, costPlaces: number, rowPlaces: number): Drawn {
  const draft = new Draft();
  for (const [col, cost] of program.costs.entries())
    draft.integer(`x${col}`, { cost: decimal(cost, costPlaces), upper: program.uppers[col] });
  for (const { entries, least, most } of program.rows) {
    draft.between(
      least === undefined ? -Infinity : decimal(least, rowPlaces),
      termsOf(entries, rowPlaces),
      most === undefined ? Infinity : decimal(most, rowPlaces),
    );
  }
  return { draft, minimum: exactly(bestPoint(program), costPlaces) };
}
