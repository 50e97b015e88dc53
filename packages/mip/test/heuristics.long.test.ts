import { isFeasiblePoint } from "@lp/model";
import { denseModel, fixedChargeNetwork, Random } from "@lp/test-support";
import { expect, test } from "vitest";
import { CUT_NAMES, HEURISTIC_NAMES } from "../src/component-names.js";
import { solveMip } from "../src/index.js";

const allBut = (...names) => HEURISTIC_NAMES.filter((name) => !names.includes(name));

function latinSquare(order) {
  const digits = (col) => [0, 1, 2].map((place) => Math.floor(col / order ** place) % order);
  const cols = Array.from({ length: order ** 3 }, (_, col) => digits(col));
  const lines = [0, 1, 2].flatMap((free) =>
    cols
      .filter((own) => own[free] === 0)
      .map((own) =>
        cols.map((other) => +other.every((digit, place) => place === free || digit === own[place])),
      ),
  );
  return denseModel({
    cost: cols.map(() => 0),
    bounds: cols.map(() => [0, 1]),
    integrality: cols.map(() => 1),
    rows: lines.map((line) => [1, line, 1]),
  });
}

test.each(["feasibility-jump", "fix-and-propagate"])(
  "%s fills a Latin square without an LP",
  (name) => {
    const model = latinSquare(8);
    const { status, iterations, colValue } = solveMip(model, { disable: allBut(name) });
    expect([status, iterations]).toEqual(["optimal", 0]);
    expect(isFeasiblePoint(model, colValue)).toBe(true);
  },
);

test("neighbourhood search improves on the points of a long search", () => {
  const model = fixedChargeNetwork(1, 120, 500);
  let statistics = {};
  const { colValue } = solveMip(model, {
    nodeLimit: 5000,
    disable: [...CUT_NAMES, ...allBut("rounding", "neighbourhood-search")],
    onProgress: (progress) => ({ statistics } = progress),
  });
  expect(statistics.heuristics["neighbourhood-search"].incumbents).toBeGreaterThan(0);
  expect(isFeasiblePoint(model, colValue)).toBe(true);
});

test("local search packs bins to the brim by exchanging items", () => {
  const random = new Random(3);
  const sizes = Array.from({ length: 8 }).flatMap(() => {
    const [first, second] = [random.integer(25, 45), random.integer(25, 40)];
    return [first, second, 100 - first - second];
  });
  const cols = Array.from({ length: 8 * sizes.length }, (_, col) => [col >> 3, col & 7]);
  const model = denseModel({
    cost: cols.map(() => 0),
    bounds: cols.map(() => [0, 1]),
    integrality: cols.map(() => 1),
    rows: [
      ...sizes.map((_, own) => [1, cols.map(([item]) => +(item === own)), 1]),
      ...Array.from({ length: 8 }, (_, own) => [
        -Infinity,
        cols.map(([item, bin]) => (bin === own ? sizes[item] : 0)),
        101,
      ]),
    ],
  });
  let statistics = {};
  const { colValue } = solveMip(model, {
    disable: [...allBut("local-search"), "quick-search"],
    onIncumbent: (_, progress) => ({ statistics } = progress),
  });
  expect(statistics.heuristics["local-search"].incumbents).toBe(1);
  expect(isFeasiblePoint(model, colValue)).toBe(true);
});
