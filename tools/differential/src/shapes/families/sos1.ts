// A demand met by at most one source of each group, where a source may be vast beside the demand.
import type { Random } from "@lp/test-support";
import { Draft, type Drawn, type Term } from "../draft.js";
import { combinations, leastOf } from "../oracles/choices.js";
import { cheapestFill, type Supply } from "../oracles/fill.js";
import { decimal, draw, drawPowerOfTen, exactly, times } from "../whole.js";

export function bestOfGroups(groups: Supply[][], demand: bigint): bigint | undefined {
  return leastOf(combinations(groups).map((chosen) => cheapestFill(chosen, demand, true)));
}

export function sos1(random: Random): Drawn {
  const [places, pricePlaces] = [random.pick([0, 0, 2]), random.pick([0, 0, 2])];
  const far = drawPowerOfTen(random, 3, 9);
  // Small sources are the cheap ones, so that the relaxation takes several of a group.
  const groups = times(random.integer(1, 3), () =>
    times(random.integer(2, 4), () =>
      random.chance(0.35)
        ? { price: draw(random, 10, 60), least: 0n, most: far * draw(random, 1, 3) }
        : { price: draw(random, 1, 20), least: 0n, most: draw(random, 1, 40) },
    ),
  );
  const demand = draw(random, 1, 35 * groups.length);

  const draft = new Draft();
  // As a share of its source, a column is tiny where the source is vast.
  const isByShares = random.chance(0.5);
  const weightStep = random.pick([1, 1, 1e-9, 1e7]);
  const supplied = groups.flatMap((group, name) => {
    const terms = group.map(({ price, most }, k): Term => {
      const size = decimal(most, places);
      const column = isByShares
        ? {
            cost: decimal(price * most, places + pricePlaces),
            upper: 1,
            grid: { places: 0, spacing: 1 / Number(most) },
          }
        : { cost: decimal(price, pricePlaces), upper: size, grid: { places } };
      return [draft.column(`take${name}_${k}`, column), isByShares ? size : 1];
    });
    const weights = terms.map((_, k) => weightStep * (k + 1));
    draft.sets.push({ type: 1, columns: terms.map(([col]) => col), weights });
    return terms;
  });
  const side = decimal(demand, places);
  draft.between(side, supplied, random.pick([side, Infinity]));
  const minimum = exactly(bestOfGroups(groups, demand), places + pricePlaces);
  return { draft, minimum, hasRoom: isByShares };
}
