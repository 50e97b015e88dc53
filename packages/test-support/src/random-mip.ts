import { isFeasiblePoint, type Model } from "@lp/model";
import { denseModel } from "./dense-model.js";
import { Random } from "./random.js";

type Row = [lower: number, coefficients: number[], upper: number];

/**
 * A small bounded MIP made of knapsacks, packing rows, equations and fixed charges, most often
 * around a feasible point. It has at most 2¹² integer assignments if `integers` is at most 9.
 */
export function randomMip(seed: number, integers: number, continuous: number): Model {
  const random = new Random(seed);
  const cols = integers + continuous;
  const bounds = Array.from({ length: cols }, (_, col): [number, number] => {
    if (col >= integers) return [random.pick([0, 0, 0, -2]), random.pick([3.5, 10, 40])];
    return col % 3 === 2 && random.chance(0.5)
      ? random.pick<[number, number]>([
          [0, 3],
          [-1, 2],
          [2, 4],
        ])
      : [0, 1];
  });
  const point = bounds.map(([lower, upper], col) =>
    col < integers ? random.integer(lower, upper) : random.pick([0, 0, 1.5, 3]),
  );
  const rows = Array.from({ length: random.integer(1, 2 + (cols >> 1)) }, () =>
    randomRow(random, point, integers),
  );
  for (let col = integers; col < cols; col++) {
    const binary = random.integer(0, integers - 1);
    const charge = Object.assign(Array(cols).fill(0), {
      [col]: 1,
      [binary]: -random.pick([3, 8, 1000]),
    });
    if (point[col] <= 3 * point[binary]) rows.push([-Infinity, charge, 0]);
  }
  const unit = random.pick([1, 1, 0.5, 0.137]);
  return denseModel({
    sense: random.pick(["minimize", "maximize"] as const),
    offset: random.integer(-2, 2),
    cost: point.map(() => unit * random.integer(-12, 12)),
    integrality: point.map((_, col) => (col < integers ? 1 : 0)),
    bounds,
    rows,
  });
}

function randomRow(random: Random, point: number[], integers: number): Row {
  const kind = random.pick(["knapsack", "knapsack", "packing", "equation", "mixed", "mixed"]);
  const density = Math.min(0.7, random.pick([2.5, 4, 8]) / point.length);
  const coefficients = point.map((_, col) => {
    if (!random.chance(density) || (col >= integers && (kind === "knapsack" || kind === "packing")))
      return 0;
    if (kind === "packing") return random.pick([1, 1, 1, -1]);
    if (kind === "knapsack") return random.integer(2, 25);
    return (
      random.pick([-1, 1]) *
      random.pick(kind === "equation" ? [1, 1, 2, 3] : [1, 1, 2.5, 4, 7, 0.3])
    );
  });
  const activity = coefficients.reduce(
    (sum, entry, col) => sum + entry * point[col],
    random.chance(0.03) ? 1 : 0,
  );
  const slack = kind === "packing" ? 0 : random.pick([0, 0.5, 2, 5]);
  if (kind === "equation") return [activity, coefficients, activity];
  return random.pick<Row>([
    [-Infinity, coefficients, activity + slack],
    [-Infinity, coefficients, activity + slack],
    [activity - slack, coefficients, Infinity],
    [activity - slack, coefficients, activity + 3],
  ]);
}

/** Every feasible point of a small model whose columns are all integer or semi-integer. */
export function enumeratePoints(model: Model): Float64Array[] {
  const points: Float64Array[] = [];
  const point = new Float64Array(model.matrix.cols);
  const visit = (col: number): void => {
    if (col === point.length) {
      if (isFeasiblePoint(model, point, 1e-9)) points.push(point.slice());
      return;
    }
    const isSemi = model.integrality?.[col] === 3;
    const last = Math.max(model.colUpper[col], isSemi ? 0 : -Infinity);
    for (let value = Math.min(model.colLower[col], isSemi ? 0 : Infinity); value <= last; value++) {
      point[col] = value;
      visit(col + 1);
    }
  };
  visit(0);
  return points;
}

/** Cornuéjols and Dawande's market split. Points are easy to find; with 6 rows a proof takes days. */
export function marketSplit(rows: number): Model {
  const random = new Random(rows);
  const binaries = 10 * (rows - 1);
  const cols = Array.from({ length: binaries + 2 * rows }, (_, col) => col);
  return denseModel({
    cost: cols.map((col) => (col < binaries ? 0 : 1)),
    bounds: cols.map((col) => [0, col < binaries ? 1 : Infinity]),
    integrality: cols.map((col) => (col < binaries ? 1 : 0)),
    rows: Array.from({ length: rows }, (_, row): Row => {
      const shares = Array.from({ length: binaries }, () => random.integer(0, 99));
      const half = Math.floor(shares.reduce((sum, share) => sum + share, 0) / 2);
      return [
        half,
        Object.assign(shares, { [binaries + 2 * row]: 1, [binaries + 2 * row + 1]: -1 }),
        half,
      ];
    }),
  });
}
