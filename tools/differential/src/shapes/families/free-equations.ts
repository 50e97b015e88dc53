// Equations over integers of any sign. There is no objective, or one that a bound or a row holds up.
import type { Random } from "@lp/test-support";
import { Draft, type Drawn } from "../draft.js";
import { termsOf } from "../integer-program.js";
import { valuesOnLattice } from "../oracles/lattice.js";
import { decimal, dot, draw, exactly, times } from "../whole.js";

/** The least cost, of `floor` or more, of a whole solution. */
export function leastAbove(
  rows: bigint[][],
  sides: bigint[],
  costs: bigint[],
  floor: bigint,
): bigint | undefined {
  const values = valuesOnLattice(rows, sides, costs);
  if (!values) return undefined;
  const { base, step } = values;
  if (step === 0n) return base >= floor ? base : undefined;
  return floor + ((((base - floor) % step) + step) % step);
}

export function freeEquations(random: Random): Drawn {
  const count = random.pick([1, 1, 2, 2, 3]);
  const cols = count + random.integer(1, 3);
  const largest = random.pick(count === 1 ? [9, 99, 999] : [5, 20]);
  const rows = times(count, () => {
    const divisor = random.pick([1n, 1n, 1n, 2n, 5n]);
    return times(cols, () => divisor * draw(random, -largest, largest));
  });
  const planted = times(cols, () => draw(random, -20, 20));
  const shift = random.pick([0, 0, 3]);
  const sides = rows.map((row) => dot(row, planted) + draw(random, -shift, shift));
  const goal = random.pick(["none", "first column", "first column", "sum"] as const);
  const costs = times(cols, (col) => {
    if (goal === "sum") return draw(random, 1, 5);
    return goal === "first column" && col === 0 ? 1n : 0n;
  });
  const floor = goal === "none" ? 0n : draw(random, -10, 10);

  const draft = new Draft();
  for (const [col, cost] of costs.entries()) {
    const lower = goal === "first column" && col === 0 ? Number(floor) : -Infinity;
    draft.integer(`x${col}`, { cost: Number(cost), lower });
  }
  if (goal === "sum") draft.atLeast(termsOf(costs, 0), Number(floor));
  for (const [row, entries] of rows.entries()) {
    const places = random.pick([0, 0, 0, 1, 2]);
    draft.equal(termsOf(entries, places), decimal(sides[row], places));
  }
  const minimum = exactly(leastAbove(rows, sides, costs, floor), 0);
  return { draft, minimum, needsPresolve: true };
}
