// Lot sizing with set-up costs and uneven capacities: deep trees over continuous columns.
import type { Random } from "@lp/test-support";
import { Draft, type Drawn, type Term } from "../draft.js";
import { decimal, draw, exactly, smaller, times } from "../whole.js";

interface Period {
  demand: number;
  capacity: number;
  setUp: bigint;
  price: bigint;
  holding: bigint;
}

/** Dynamic programming over the stock. With the set-ups chosen it is a flow, so whole lots suffice. */
export function cheapestPlan(periods: Period[], storage: number): bigint | undefined {
  let costs = new Map([[0, 0n]]);
  for (const { demand, capacity, setUp, price, holding } of periods) {
    const next = new Map<number, bigint>();
    for (const [before, paid] of costs) {
      for (let lot = Math.max(0, demand - before); lot <= capacity; lot++) {
        const stock = before + lot - demand;
        if (stock > storage) break;
        const cost = paid + (lot > 0 ? setUp : 0n) + price * BigInt(lot) + holding * BigInt(stock);
        next.set(stock, smaller(next.get(stock), cost));
      }
    }
    costs = next;
  }
  return costs.size > 0 ? [...costs.values()].reduce(smaller) : undefined;
}

export function lotSizing(random: Random): Drawn {
  const periods = times(
    random.integer(18, 36),
    (period): Period => ({
      demand: random.integer(period === 0 ? 0 : 3, 15),
      capacity: random.integer(15, 36),
      setUp: draw(random, 200, 400),
      price: draw(random, 1, 4),
      holding: draw(random, 1, 3),
    }),
  );
  const storage = random.integer(30, 70);

  const draft = new Draft();
  const [places, pricePlaces] = [random.pick([0, 0, 1]), random.pick([0, 2])];
  const grid = { places };
  const amount = (units: number): number => decimal(BigInt(units), places);
  let carried: Term[] = [];
  for (const [period, { demand, capacity, setUp, price, holding }] of periods.entries()) {
    const isOn = draft.binary(`setup${period}`, decimal(setUp, places + pricePlaces));
    const lot = draft.column(`lot${period}`, { cost: decimal(price, pricePlaces), grid });
    const cost = decimal(holding, pricePlaces);
    const stock = draft.column(`stock${period}`, { cost, upper: amount(storage), grid });
    const made: Term = [lot, 1];
    draft.equal([...carried, made, [stock, -1]], amount(demand));
    draft.atMost([made, [isOn, -amount(capacity)]], 0);
    carried = [[stock, 1]];
  }
  return { draft, minimum: exactly(cheapestPlan(periods, storage), places + pricePlaces) };
}
