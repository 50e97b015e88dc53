import { smaller, total } from "../whole.js";

/** A source that gives from `least` to `most` at a price of 0 or more for each unit. */
export interface Supply {
  price: bigint;
  least: bigint;
  /** Undefined if there is no limit. */
  most: bigint | undefined;
}

/** The least cost of supplying the demand, or more unless `isExact`: the cheapest source goes first. */
export function cheapestFill(
  supplies: readonly Supply[],
  demand: bigint,
  isExact: boolean,
): bigint | undefined {
  let missing = demand - total(supplies.map(({ least }) => least));
  if (missing < 0n && isExact) return undefined;
  let cost = total(supplies.map(({ price, least }) => price * least));
  for (const { price, least, most } of supplies.toSorted((a, b) => Number(a.price - b.price))) {
    if (missing <= 0n) break;
    const amount = smaller(most === undefined ? undefined : most - least, missing);
    cost += price * amount;
    missing -= amount;
  }
  return missing > 0n ? undefined : cost;
}
