import { smaller } from "../whole.js";

/**
 * The least `score` over the whole points with 0 ≤ x ≤ uppers. It is given the value of each linear
 * form at the point, and returns undefined for an infeasible one.
 */
export function leastOverBox(
  uppers: readonly number[],
  forms: readonly (readonly bigint[])[],
  score: (values: readonly bigint[]) => bigint | undefined,
): bigint | undefined {
  let best: bigint | undefined;
  const visit = (col: number, before: readonly bigint[]): void => {
    if (col === uppers.length) {
      const value = score(before);
      if (value !== undefined) best = smaller(best, value);
      return;
    }
    visit(col + 1, before);
    for (let count = 1, values = before; count <= uppers[col]; count++) {
      values = values.map((value, form) => value + forms[form][col]);
      visit(col + 1, values);
    }
  };
  visit(0, new Array<bigint>(forms.length).fill(0n));
  return best;
}
