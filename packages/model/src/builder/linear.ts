import type { ModelDraft } from "../data/model-draft.js";

/** An expression by the numbers of its columns, each of which is there once. */
export interface Linear {
  terms: Map<number, number>;
  constant: number;
}

export function valueOfLinear({ terms, constant }: Linear, colValue: Float64Array): number {
  let total = constant;
  for (const [col, coefficient] of terms) total += coefficient * colValue[col];
  return total;
}

/** The least and the greatest value that the bounds of its columns allow. */
export function rangeOf({ terms, constant }: Linear, draft: ModelDraft): [number, number] {
  let [least, greatest] = [constant, constant];
  for (const [col, coefficient] of terms) {
    const ends = [coefficient * draft.colLower[col], coefficient * draft.colUpper[col]];
    if (draft.integrality[col] & 2) ends.push(0);
    least += Math.min(...ends);
    greatest += Math.max(...ends);
  }
  // Crossed infinite bounds leave NaN, and a model that is infeasible anyway.
  return least <= greatest ? [least, greatest] : [-Infinity, Infinity];
}

/** Adds a multiple to the open row, and returns that multiple's constant. */
export function addLinear(draft: ModelDraft, { terms, constant }: Linear, factor: number): number {
  for (const [col, coefficient] of terms) draft.addTerm(col, factor * coefficient);
  return factor * constant;
}
