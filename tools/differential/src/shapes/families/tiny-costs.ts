// Knapsacks, covers and fixed charges whose costs are all far below any absolute tolerance.
import type { Random } from "@lp/test-support";
import type { Drawn } from "../draft.js";
import { drawnFrom, type WholeRow } from "../integer-program.js";
import { dot, draw, times } from "../whole.js";
import { fixedCharge } from "./fixed-charge.js";

export function tinyCosts(random: Random): Drawn {
  const costPlaces = random.integer(6, 13);
  if (random.chance(0.2)) return fixedCharge(random, Math.min(costPlaces, 10));
  const uppers = random.chance(0.7)
    ? times(random.integer(4, 10), () => 1)
    : times(random.integer(2, 5), () => random.integer(1, 4));
  const isPacking = random.chance(0.5);
  const rows = times(random.integer(1, 3), (): WholeRow => {
    const entries = uppers.map(() => (random.chance(0.85) ? draw(random, 1, 60) : 0n));
    const side = (dot(entries, uppers.map(BigInt)) * draw(random, 25, 70)) / 100n;
    return isPacking ? { entries, most: side } : { entries, least: side };
  });
  const dearest = random.pick([9, 99, 999]);
  const costs = uppers.map(() => (isPacking ? -1n : 1n) * draw(random, 1, dearest));
  return drawnFrom({ costs, uppers, rows }, costPlaces, random.pick([0, 0, 1]));
}
