import type { Model } from "@lp/model";
import { denseModel } from "./dense-model.js";
import { Random } from "./random.js";
import { toDense } from "./transformations.js";

type Row = [lower: number, coefficients: number[], upper: number];

const filled = <Item>(length: number, make: (k: number) => Item): Item[] =>
  Array.from({ length }, (_, k) => make(k));

/** Flows and then the binaries that open their arcs, on a ring with chords. Node 0 supplies the others. */
export function fixedChargeNetwork(seed: number, nodes: number, arcCount: number): Model {
  const random = new Random(seed);
  const demands = filled(nodes, (node) => (node > 0 ? random.pick([0, 1, 2.5, 6]) : 0));
  const total = demands.reduce((sum, demand) => sum + demand, 0);
  demands[0] = -total;
  const arcs = filled(arcCount, (k) => {
    const tail = k < nodes ? k : random.integer(0, nodes - 1);
    const head = (tail + (k < nodes ? 1 : random.integer(1, nodes - 1))) % nodes;
    return { tail, head, capacity: k < nodes ? total + 1 : random.pick([2, 5, 100]) };
  });
  const balances = demands.map((demand, node): Row => {
    const net = arcs.map(({ tail, head }) => +(head === node) - +(tail === node));
    return [demand, net, random.pick([demand, demand, Infinity])];
  });
  const gates = arcs.map(
    ({ capacity }, k): Row => [
      -Infinity,
      filled(2 * arcCount, (col) => (col === k ? 1 : col === arcCount + k ? -capacity : 0)),
      0,
    ],
  );
  return denseModel({
    cost: filled(2 * arcCount, (col) => random.integer(1, col < arcCount ? 3 : 40)),
    bounds: filled(2 * arcCount, (col) => [0, col < arcCount ? Infinity : 1]),
    integrality: filled(2 * arcCount, (col) => +(col >= arcCount)),
    rows: [...balances, ...gates],
  });
}

/** Items go into bins that are all alike, some items are alike too, and some must be kept apart. */
export function interchangeableBins(seed: number, items: number, bins: number): Model {
  const random = new Random(seed);
  const cols = (items + 1) * bins;
  // The last "item" says that a bin is used.
  const row = (entry: (item: number, bin: number) => number): number[] =>
    filled(cols, (col) => entry(Math.floor(col / bins), col % bins));
  const sizes = [...filled(items, () => random.pick([3, 4, 4, 6, 7])), -random.integer(9, 14)];
  const rows = filled(items, (own): Row => [1, row((item) => +(item === own)), 1]);
  const apart = filled(random.integer(0, 3), () => filled(2, () => random.integer(0, items - 1)));
  for (let own = 0; own < bins; own++) {
    rows.push([-Infinity, row((item, bin) => (bin === own ? sizes[item] : 0)), 0]);
    for (const pair of apart)
      rows.push([-Infinity, row((item, bin) => +(bin === own && pair.includes(item))), 1]);
  }
  const odd = random.pick([-1, -1, 0]);
  return denseModel({
    cost: row((item, bin) => (item < items ? 0 : bin === odd ? 3 : 2)),
    bounds: filled(cols, () => [0, 1]),
    integrality: filled(cols, () => 1),
    rows,
  });
}

/** A travelling salesman as Miller, Tucker and Zemlin wrote him: the arcs, and then each city's rank. */
export function rankedTour(seed: number, cities: number): Model {
  const random = new Random(seed);
  const places = filled(cities, () => [random.integer(0, 99), random.integer(0, 99)]);
  const arcs = filled(cities * cities, (k) => [Math.floor(k / cities), k % cities]).filter(
    ([tail, head]) => tail !== head,
  );
  const rows = filled(2 * cities, (k): Row => [1, arcs.map((arc) => +(arc[k & 1] === k >> 1)), 1]);
  const step = random.pick([1, 1, 2.5]);
  for (const [k, [tail, head]] of arcs.entries()) {
    if (tail === 0 || head === 0) continue;
    const entries = { [k]: step * cities, [arcs.length + tail]: 1, [arcs.length + head]: -1 };
    // Now and then an arc takes no time, and may then be part of a subtour.
    const limit = step * (cities - (random.chance(0.1) ? 0 : 1));
    rows.push([-Infinity, Object.assign(Array(arcs.length + cities).fill(0), entries), limit]);
  }
  const distance = ([tail, head]: number[]): number =>
    Math.round(Math.hypot(places[tail][0] - places[head][0], places[tail][1] - places[head][1]));
  return denseModel({
    cost: [...arcs.map(distance), ...filled(cities, () => 0)],
    bounds: [
      ...arcs.map(() => [0, 1] as const),
      ...filled(cities, () => [0, step * (cities - 1)] as const),
    ],
    integrality: [...arcs.map(() => 1), ...filled(cities, () => 0)],
    rows,
  });
}

/** Binaries that exclude, imply and cover each other in twos and threes. */
export function logicModel(seed: number, binaries: number): Model {
  const random = new Random(seed);
  const rows = filled(random.integer(binaries >> 1, 2 * binaries), (): Row => {
    const entries = filled(binaries, () => 0);
    const near = random.integer(0, binaries - 1);
    for (let k = random.pick([2, 2, 2, 3]); k > 0; k--)
      entries[(near + random.integer(0, 3)) % binaries] = random.chance(0.85) ? 1 : -1;
    const limit = 1 - entries.filter((entry) => entry < 0).length;
    const scale = random.pick([1, 1, 3]);
    const scaled = entries.map((entry) => scale * entry);
    return random.pick<Row>([
      ...filled(10, (): Row => [-Infinity, scaled, scale * limit + (scale > 1 ? 1 : 0)]),
      [limit, entries, limit],
      [limit, entries, Infinity],
    ]);
  });
  return denseModel({
    cost: filled(binaries, () => random.integer(-6, 2)),
    bounds: filled(binaries, () => [0, 1]),
    integrality: filled(binaries, () => 1),
    rows,
  });
}

/** Minimizations that share no row or column, as one. */
export function sideBySide(models: Model[]): Model {
  const parts = models.map(toDense);
  const widths = parts.map(({ cost }) => cost.length);
  const before = (part: number): number[] =>
    filled(
      widths.slice(0, part).reduce((sum, width) => sum + width, 0),
      () => 0,
    );
  return denseModel({
    cost: parts.flatMap(({ cost }) => cost),
    bounds: parts.flatMap(({ bounds }) => bounds ?? []),
    integrality: models.flatMap(({ integrality }) => [...(integrality ?? [])]),
    rows: parts.flatMap(({ rows = [] }, part) =>
      rows.map(([lower, entries, upper]): Row => [lower, [...before(part), ...entries], upper]),
    ),
  });
}
