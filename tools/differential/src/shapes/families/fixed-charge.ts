// Sites that ship to customers only once opened, which a big M enforces.
import type { Random } from "@lp/test-support";
import { Draft, type Drawn, sumOf } from "../draft.js";
import { leastOf, subsets } from "../oracles/choices.js";
import { cheapestFill, type Supply } from "../oracles/fill.js";
import { decimal, draw, drawPowerOfTen, exactly, larger, times, total } from "../whole.js";

interface Site {
  charge: bigint;
  /** One for each customer. */
  routes: Supply[];
}

/** Once the open sites are chosen, the customers are independent. */
export function bestSites(sites: Site[], demands: bigint[]): bigint | undefined {
  return leastOf(
    subsets(sites).map((open) => {
      let cost = total(open.map(({ charge }) => charge));
      for (const [customer, demand] of demands.entries()) {
        const routes = open.map((site) => site.routes[customer]);
        const shipping = cheapestFill(routes, demand, true);
        if (shipping === undefined) return undefined;
        cost += shipping;
      }
      return cost;
    }),
  );
}

export function fixedCharge(random: Random, pricePlaces: number = random.pick([0, 0, 2])): Drawn {
  const places = random.pick([0, 0, 0, 1, 3]);
  const largest = random.pick([5, 100, 100, 5000, 1e6]);
  const demands = times(random.integer(1, 4), () => draw(random, 1, largest));
  const [limitChance, dearest] = [random.pick([0, 0, 0.6]), random.pick([9, 200])];
  const sites = times(
    random.integer(2, 6),
    (): Site => ({
      charge: draw(random, 1, (largest * dearest) / random.pick([1, 1, 5])),
      routes: demands.map((demand) => ({
        price: draw(random, 0, dearest),
        least: 0n,
        most: random.chance(limitChance) ? draw(random, 1, demand) : undefined,
      })),
    }),
  );
  const needed = total(demands) / 10n ** BigInt(places) + 1n;
  const bigM = Number(larger(needed, drawPowerOfTen(random, 3, 10)));

  const draft = new Draft();
  const [isAggregated, isExact] = [random.chance(0.6), random.chance(0.5)];
  const flows = sites.map(({ charge, routes }, site) => {
    const open = draft.binary(`open${site}`, decimal(charge, places + pricePlaces));
    const shipped = routes.map(({ price, most }, customer) =>
      draft.column(`ship${site}_${customer}`, {
        cost: decimal(price, pricePlaces),
        upper: most === undefined ? Infinity : decimal(most, places),
        grid: { places },
      }),
    );
    for (const group of isAggregated ? [shipped] : shipped.map((flow) => [flow]))
      draft.atMost([...sumOf(group), [open, -bigM]], 0);
    return shipped;
  });
  for (const [customer, demand] of demands.entries()) {
    const [terms, side] = [sumOf(flows.map((row) => row[customer])), decimal(demand, places)];
    draft.between(side, terms, isExact ? side : Infinity);
  }
  const minimum = exactly(bestSites(sites, demands), places + pricePlaces);
  return { draft, minimum, hasRoom: largest > 1e5 };
}
