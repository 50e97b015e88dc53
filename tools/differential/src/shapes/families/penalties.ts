// Demands that may be missed at a huge penalty, beside the small costs of meeting them.
import type { Random } from "@lp/test-support";
import { Draft, type Drawn } from "../draft.js";
import { termsOf } from "../integer-program.js";
import { leastOverBox } from "../oracles/box.js";
import { decimal, dot, draw, drawPowerOfTen, exactly, times } from "../whole.js";

interface Demand {
  entries: bigint[];
  side: bigint;
  penalty: bigint;
  /** "shortfall" pays for each unit below the side, "deviation" for each above it too, "waiver" once. */
  kind: "shortfall" | "deviation" | "waiver";
}

export function leastWithPenalties(
  costs: bigint[],
  uppers: number[],
  demands: Demand[],
): bigint | undefined {
  return leastOverBox(uppers, [...demands.map(({ entries }) => entries), costs], (values) =>
    demands.reduce((cost, { side, penalty, kind }, row) => {
      const missing = side - values[row];
      if (missing > 0n) return cost + penalty * (kind === "waiver" ? 1n : missing);
      return kind === "deviation" ? cost - penalty * missing : cost;
    }, values[demands.length]),
  );
}

export function penalties(random: Random): Drawn {
  const uppers = random.chance(0.7)
    ? times(random.integer(3, 9), () => 1)
    : times(random.integer(2, 5), () => random.integer(1, 3));
  const [places, pricePlaces] = [random.pick([0, 0, 1]), random.pick([0, 0, 2])];
  const costPlaces = places + pricePlaces;
  const dearest = random.pick([9, 40, 500]);
  const costs = uppers.map(() => draw(random, 1, dearest) * 10n ** BigInt(places));
  const planted = uppers.map((upper) => draw(random, 0, upper));
  const [penalty, isPaid] = [drawPowerOfTen(random, 6, 13), random.chance(0.3)];
  const demands = times(random.integer(1, 4), (row): Demand => {
    const kind = random.pick(["shortfall", "shortfall", "deviation", "waiver"] as const);
    const entries = uppers.map(() => (random.chance(0.7) ? draw(random, 1, 25) : 0n));
    const side =
      isPaid && row === 0
        ? dot(entries, uppers.map(BigInt)) + draw(random, 1, 3)
        : dot(entries, planted);
    // A waiver's penalty is in units of the objective, and the others' in those for a unit of the row.
    const scale = 10n ** BigInt(kind === "waiver" ? costPlaces : pricePlaces);
    return { entries, side, kind, penalty: (penalty * scale) / random.pick([1n, 1n, 2n]) };
  });

  const draft = new Draft();
  const grid = { places };
  for (const [col, cost] of costs.entries())
    draft.integer(`x${col}`, { cost: decimal(cost, costPlaces), upper: uppers[col] });
  for (const [row, demand] of demands.entries()) {
    const [terms, side] = [termsOf(demand.entries, places), decimal(demand.side, places)];
    if (demand.kind === "waiver") {
      const waiver = draft.binary(`waive${row}`, decimal(demand.penalty, costPlaces));
      draft.atLeast([...terms, [waiver, side]], side);
      continue;
    }
    const cost = decimal(demand.penalty, pricePlaces);
    terms.push([draft.column(`short${row}`, { cost, grid }), 1]);
    if (demand.kind === "shortfall" && random.chance(0.6)) {
      draft.atLeast(terms, side);
      continue;
    }
    const over = draft.column(`over${row}`, { cost: demand.kind === "deviation" ? cost : 0, grid });
    draft.equal([...terms, [over, -1]], side);
  }
  return { draft, minimum: exactly(leastWithPenalties(costs, uppers, demands), costPlaces) };
}
