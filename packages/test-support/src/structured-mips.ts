import type { Model } from "@lp/model";
import { denseModel } from "./dense-model.js";
import { Random } from "./random.js";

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
