import type { Model } from "@lp/model";
import { denseModel } from "./dense-model.js";
import { Random } from "./random.js";

/**
 * A small LP with small integer data, so that ties and degeneracy are common. Most are built
 * around a feasible point and a feasible dual, and so have an optimum. Of the rest many are
 * infeasible or unbounded. Rows and columns may be empty, free, fixed, ranged or repeated.
 */
export function randomLp(seed: number, largestSize: number = 8): Model {
  const random = new Random(seed);
  const matrix = randomRows(random, random.integer(0, largestSize), random.integer(1, largestSize));
  const point = Array.from({ length: matrix.cols }, () => random.integer(-2, 4));
  const isFeasible = random.chance(0.8);
  const bounds = point.map((value) => rangeAround(random, value));
  const rows = matrix.rows.map((row) => {
    const activity = row.reduce((sum, entry, j) => sum + entry * point[j], 0);
    const [lower, upper] = rangeAround(random, activity + (isFeasible ? 0 : random.integer(-6, 6)));
    return [lower, row, upper] as const;
  });

  const sense = random.pick(["minimize", "maximize"] as const);
  const rowDual = rows.map(([lower, , upper]) => feasibleDual(random, lower, upper));
  const isBounded = random.chance(0.7);
  const cost = bounds.map(([lower, upper], j) => {
    if (!isBounded) return random.integer(-4, 4);
    const priced = rows.reduce((sum, [, row], i) => sum + row[j] * rowDual[i], 0);
    return (sense === "maximize" ? -1 : 1) * (priced + feasibleDual(random, lower, upper)) + 0;
  });
  return denseModel({ cost, rows, bounds, sense, offset: random.integer(-3, 3) });
}

function randomRows(
  random: Random,
  count: number,
  cols: number,
): { rows: number[][]; cols: number } {
  const density = Math.min(1, random.pick([1.5, 2.5, 4, 6]) / Math.max(cols, 4));
  const entry = (): number =>
    random.chance(density) ? random.pick([-3, -2, -1, -1, 1, 1, 2, 4]) : 0;
  const rows: number[][] = [];
  for (let i = 0; i < count; i++) {
    const fresh = Array.from({ length: cols }, entry);
    if (i === 0 || random.chance(0.8)) rows.push(fresh);
    else {
      // A multiple of an earlier row, alone or added to another.
      const [first, factor] = [random.pick(rows), random.pick([-2, -1, 1, 3])];
      const second = random.pick([fresh, random.pick(rows), fresh.map(() => 0)]);
      rows.push(first.map((value, j) => factor * value + second[j]));
    }
  }
  if (cols > 1 && random.chance(0.2)) {
    const [from, to] = [random.integer(0, cols - 1), random.integer(0, cols - 1)];
    const factor = random.pick([-2, -1, 1, 2]);
    for (const row of rows) row[to] = factor * row[from];
  }
  return { rows, cols };
}

function rangeAround(random: Random, value: number): [number, number] {
  const lower = value - random.pick([0, 0, 1, 3]);
  const upper = value + random.pick([0, 0, 1, 3]);
  return random.pick<[number, number]>([
    [lower, Infinity],
    [lower, Infinity],
    [-Infinity, upper],
    [lower, upper],
    [lower, upper],
    [value, value],
    [-Infinity, Infinity],
  ]);
}

/** A dual of a minimization whose sign the bounds allow. */
function feasibleDual(random: Random, lower: number, upper: number): number {
  return random.integer(upper < Infinity ? -2 : 0, lower > -Infinity ? 2 : 0);
}
