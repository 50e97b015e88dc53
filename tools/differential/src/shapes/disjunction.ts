import { type Draft, sumOf, type Term } from "./draft.js";

/** The terms of `later − earlier`. */
export function gap(earlier: number, later: number): Term[] {
  return [
    [later, 1],
    [earlier, -1],
  ];
}

/** Of each two tasks, one ends before the other starts. A binary waives either of these rows. */
export function keepApart(
  draft: Draft,
  starts: number[],
  durations: number[],
  bigM: number,
  hasTwoBinaries: boolean,
): void {
  for (const [k, first] of starts.entries()) {
    for (const [other, second] of starts.slice(0, k).entries()) {
      const waiver = draft.binary(`after${first}_${second}`);
      draft.atLeast([...gap(first, second), [waiver, bigM]], durations[k]);
      if (hasTwoBinaries) {
        const opposite = draft.binary(`after${second}_${first}`);
        draft.atLeast([...gap(second, first), [opposite, bigM]], durations[other]);
        draft.equal(sumOf([waiver, opposite]), 1);
      } else {
        draft.atLeast([...gap(second, first), [waiver, -bigM]], durations[other] - bigM);
      }
    }
  }
}
