// Two or three equations over integers of 0 or more with no upper bounds.
import type { Random } from "@lp/test-support";
import { Draft, type Drawn } from "../draft.js";
import { termsOf } from "../integer-program.js";
import { valuesOnLattice } from "../oracles/lattice.js";
import { decimal, dot, draw, exactly, times } from "../whole.js";

/** Tries every point that costs at most the budget. Costs are positive, so those are finitely many. */
export function cheapestWithin(
  rows: bigint[][],
  sides: bigint[],
  costs: bigint[],
  budget: bigint,
): bigint | undefined {
  let best: bigint | undefined;
  const visit = (first: number, paid: bigint, missing: bigint[]): void => {
    if (paid > (best ?? budget)) return;
    if (missing.every((value) => value === 0n)) best = paid;
    for (let col = first; col < costs.length; col++) {
      const rest = missing.map((value, row) => value - rows[row][col]);
      visit(col, paid + costs[col], rest);
    }
  };
  visit(0, 0n, sides);
  return best;
}

export function fewEquations(random: Random): Drawn {
  const count = random.pick([2, 2, 3]);
  const costs = times(random.integer(count + 1, 5), () => draw(random, 2, 5));
  const largest = random.pick([5, 15, 40]);
  const rows = times(count, () => costs.map(() => draw(random, -largest, largest)));
  const planted = costs.map(() => draw(random, 0, 4));
  const met = rows.map((row) => dot(row, planted));
  // Other sides are taken only if no integers of any sign meet them, as no budget is known for them.
  const moved = met.map((side) => side + draw(random, -2, 2));
  const isInfeasible = random.chance(0.4) && !valuesOnLattice(rows, moved, costs);
  const sides = isInfeasible ? moved : met;

  const draft = new Draft();
  for (const [col, cost] of costs.entries()) draft.integer(`x${col}`, { cost: Number(cost) });
  for (const [row, entries] of rows.entries()) {
    const places = random.pick([0, 0, 0, 1, 2]);
    draft.equal(termsOf(entries, places), decimal(sides[row], places));
  }
  const least = isInfeasible ? undefined : cheapestWithin(rows, sides, costs, dot(costs, planted));
  return { draft, minimum: exactly(least, 0), needsPresolve: true };
}
