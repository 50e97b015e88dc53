// Budgets, targets and subset sums, where a tempting choice misses by one cent.
import type { Random } from "@lp/test-support";
import type { Drawn } from "../draft.js";
import { drawnFrom, type WholeRow } from "../integer-program.js";
import { dot, draw, drawPowerOfTen, times } from "../whole.js";

export function cents(random: Random): Drawn {
  const uppers = random.chance(0.75)
    ? times(random.integer(3, 10), () => 1)
    : times(random.integer(2, 5), () => random.integer(1, 4));
  const dearest = drawPowerOfTen(random, 3, 11);
  // Nearly round prices give many choices that are a cent or two apart.
  const isNearlyRound = random.chance(0.3);
  const prices = uppers.map(() =>
    isNearlyRound
      ? (dearest / 10n) * draw(random, 1, 10) + draw(random, -1, 1)
      : draw(random, dearest / 20n, dearest),
  );
  const tempting = uppers.map((upper, item) => draw(random, item === 0 ? 1 : 0, upper));
  const spent = dot(prices, tempting);
  const miss = random.pick([1n, 1n, 1n, 0n]);
  const kind = random.pick(["budget", "budget", "target", "sum", "window"] as const);
  const sides = {
    budget: { most: spent - miss },
    target: { least: spent + miss },
    sum: { least: spent - miss, most: spent - miss },
    window: { least: spent - dearest / 2n, most: spent - miss },
  }[kind];
  const rows: WholeRow[] = [{ entries: prices, ...sides }];
  if (random.chance(0.25)) {
    const entries = uppers.map(() => draw(random, 1, 3));
    rows.push({ entries, most: dot(entries, tempting) + draw(random, 0, 2) });
  }

  const places = random.pick([0, 2]);
  const isByPrice = random.chance(0.4);
  // The items of the tempting choice are worth more, or cost less, than the others.
  const costs = prices.map((price, item) => {
    const isFavoured = tempting[item] > 0n === (kind !== "target");
    const worth = isByPrice ? price : draw(random, 1, 30) + (isFavoured ? 30n : 0n);
    return kind === "target" ? worth : -worth;
  });
  return drawnFrom({ costs, uppers, rows }, isByPrice ? places : 0, places);
}
