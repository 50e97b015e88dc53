// Plants that are off or run within a range, which may be vast, tiny or without end.
import { VariableKind } from "@lp/model";
import type { Random } from "@lp/test-support";
import { Draft, type Drawn, sumOf } from "../draft.js";
import { leastOf, subsets } from "../oracles/choices.js";
import { cheapestFill, type Supply } from "../oracles/fill.js";
import { decimal, draw, drawPowerOfTen, exactly, times } from "../whole.js";

export function bestPlants(plants: Supply[], demand: bigint, isExact: boolean): bigint | undefined {
  return leastOf(subsets(plants).map((running) => cheapestFill(running, demand, isExact)));
}

export function semicontinuous(random: Random): Drawn {
  const [places, pricePlaces] = [random.pick([0, 0, 0, 2, 4, 6, 8]), random.pick([0, 0, 2])];
  const size = random.pick([20, 20, 300, 1e4, 1e7]);
  const far = drawPowerOfTen(random, 5, 10) * 10n ** BigInt(places);
  const plants = times(random.integer(2, 6), (): Supply => {
    const least = random.chance(0.15) ? 1n : draw(random, 1, size);
    const widths = [0n, 1n, draw(random, 1, size), draw(random, 1, size), far];
    const most = random.chance(0.1) ? undefined : least + random.pick(widths);
    return { price: draw(random, 1, 40), least, most };
  });
  const nearLeast = random.pick(plants).least + draw(random, -1, 1);
  const demand = random.pick([draw(random, 1, 3), nearLeast, draw(random, 1, 2 * size)]);
  const isExact = random.chance(0.4);

  const draft = new Draft();
  const wholeChance = places === 0 ? random.pick([0, 0, 0.5]) : 0;
  const outputs = plants.map(({ price, least, most }, plant) =>
    draft.column(`output${plant}`, {
      kind: random.chance(wholeChance) ? VariableKind.semiInteger : VariableKind.semicontinuous,
      cost: decimal(price, pricePlaces),
      lower: decimal(least, places),
      upper: most === undefined ? Infinity : decimal(most, places),
      grid: { places },
    }),
  );
  const side = decimal(demand, places);
  draft.between(side, sumOf(outputs), isExact ? side : Infinity);
  const minimum = exactly(bestPlants(plants, demand, isExact), places + pricePlaces);
  return { draft, minimum, hasRoom: places > 4 || size > 1e5 };
}
