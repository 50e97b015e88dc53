// One equation over integers of 0 or more with no upper bounds, such as 63x − 21y − 13z = 213.
import type { Random } from "@lp/test-support";
import { Draft, type Drawn } from "../draft.js";
import { termsOf } from "../integer-program.js";
import { decimal, draw, exactly, larger, smaller, times } from "../whole.js";

/**
 * A shortest path from 0 to the side, for positive costs. The steps of any solution can be ordered to
 * go up while below the side and down while above it, so the path strays by at most one step.
 */
export function cheapestSteps(steps: bigint[], costs: bigint[], side: bigint): bigint | undefined {
  const longest = steps.reduce((most, step) => larger(most, larger(step, -step)), 0n);
  const [lowest, highest] = [smaller(0n, side) - longest, larger(0n, side) + longest];
  const best = new Map([[0n, 0n]]);
  // A set visits what is added to it meanwhile, so it serves as a queue without repeats.
  const pending = new Set([0n]);
  for (const sum of pending) {
    pending.delete(sum);
    const paid = best.get(sum) as bigint;
    for (const [k, step] of steps.entries()) {
      const [next, cost] = [sum + step, paid + costs[k]];
      if (next < lowest || next > highest || cost >= (best.get(next) ?? cost + 1n)) continue;
      best.set(next, cost);
      pending.add(next);
    }
  }
  return best.get(side);
}

export function oneEquation(random: Random): Drawn {
  const [longest, downChance] = [random.pick([12, 70, 70, 250]), random.pick([0, 0.5, 0.5, 0.5])];
  // A common divisor makes it infeasible, unless the side shares it.
  const divisor = random.pick([1n, 1n, 1n, 2n, 3n, 7n]);
  const steps = times(random.integer(2, 5), (col) => {
    const sign = col > 0 && random.chance(downChance) ? -1n : 1n;
    return sign * divisor * draw(random, 2, longest);
  });
  const dearest = random.pick([1, 9, 50]);
  const costs = steps.map(() => draw(random, 1, dearest));
  const side = draw(random, 1, 5 * longest) * random.pick([1n, divisor]);

  const draft = new Draft();
  const [places, costPlaces] = [random.pick([0, 0, 1, 2]), random.pick([0, 0, 1])];
  for (const [col, cost] of costs.entries())
    draft.integer(`x${col}`, { cost: decimal(cost, costPlaces) });
  draft.equal(termsOf(steps, places), decimal(side, places));
  const minimum = exactly(cheapestSteps(steps, costs, side), costPlaces);
  return { draft, minimum, needsPresolve: true };
}
