import { smaller } from "../whole.js";

/** Every way to take one item of each list. */
export function combinations<Item>(lists: readonly (readonly Item[])[]): Item[][] {
  return lists.reduce<Item[][]>(
    (chosen, list) => chosen.flatMap((items) => list.map((item) => [...items, item])),
    [[]],
  );
}

export function subsets<Item>(items: readonly Item[]): Item[][] {
  return combinations(items.map((item) => [[], [item]])).map((chosen) => chosen.flat());
}

/** Undefined stands for an infeasible choice. */
export function leastOf(values: readonly (bigint | undefined)[]): bigint | undefined {
  return values.reduce(
    (best, value) => (value === undefined ? best : smaller(best, value)),
    undefined,
  );
}
