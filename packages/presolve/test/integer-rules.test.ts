import { objectiveValue } from "@lp/model";
import { listRemovals } from "@lp/postsolve";
import { denseModel, enumeratePoints, toDense } from "@lp/test-support";
import { expect, test } from "vitest";
import { presolve } from "../src/index.js";

const INF = Infinity;
const binaries = (cost, rows) =>
  denseModel({ cost, rows, bounds: cost.map(() => [0, 1]), integrality: cost.map(() => 1) });
const reasons = (model, mode, rule) =>
  listRemovals(presolve(model, { mode }).log).flatMap((each) =>
    each.rule === rule ? each.reason : [],
  );

test("three pairs that exclude each other become one row", () => {
  const pairs = [
    [1, 1, 0],
    [0, 1, 1],
    [1, 0, 1],
  ].map((row) => [-INF, row, 1]);
  expect(toDense(presolve(binaries([-1, -1, -1], pairs), { mode: "int" }).model).rows).toEqual([
    [-INF, [1, 1, 1], 1],
  ]);
});

test("an equation with a whole slack becomes an inequality", () => {
  const model = binaries([-3, -2, 0], [[1, [1, 1, 1], 1]]);
  expect(toDense(presolve(model, { mode: "int" }).model).rows).toEqual([[0, [1, 1], 1]]);
});

test("of two choices the one that weighs and costs more goes", () => {
  const model = binaries(
    [-3, -2, -4],
    [
      [-INF, [1, 1, 0], 1],
      [-INF, [4, 5, 6], 9],
    ],
  );
  expect(reasons(model, "di", "column-pairs")).toEqual([
    "column 1 is fixed at 0: trading it against column 0 never loses",
  ]);
});

test("a cost that only one binary forces follows that binary", () => {
  const model = denseModel({
    cost: [2, -5, 1],
    bounds: [
      [0, 9],
      [0, 1],
      [0, 9],
    ],
    integrality: [0, 1, 0],
    rows: [
      [0, [1, -2.5, 0], INF],
      [0.5, [-1, 0, 1], INF],
    ],
  });
  expect(reasons(model, "di", "dual-substitution")[0]).toBe(
    "column 0 is best at 0 if column 1 is 0, and 2.5 if it is 1",
  );
});

test("a greatest load of whole jobs is whole, and one of half jobs is not", () => {
  const kindOfLoad = (job) => {
    const model = denseModel({
      cost: [1, 0, 0],
      bounds: [
        [0, INF],
        [0, 5],
        [0, 5],
      ],
      integrality: [0, 1, 1],
      rows: [
        [0, [1, -job, 0], INF],
        [0, [1, 0, -3], INF],
        [5, [0, 1, 1], 5],
      ],
    });
    return presolve(model, { mode: "di" }).model.integrality[0];
  };
  expect([kindOfLoad(2), kindOfLoad(2.5)]).toEqual([1, 0]);
});

test("probing goes on after a row has been removed whose bounds exclude zero", () => {
  // Column 0 would need both of two columns that exclude each other.
  const rows = [
    [1, [0, 0, 0, 1], 1],
    [-INF, [1, -1], 0],
    [-INF, [1, 0, -1], 0],
    [-INF, [0, 1, 1], 1],
  ];
  const { log } = presolve(binaries([-5, 1, 1, 1], rows), { mode: "sr+int" });
  expect([log.reducedRow[0], log.reducedCol[0]]).toEqual([-1, -1]);
});

test("probing lowers a big M to what the other rows leave", () => {
  const model = denseModel({
    cost: [-1, -1, 5],
    bounds: [
      [0, 50],
      [0, 50],
      [0, 1],
    ],
    integrality: [0, 0, 1],
    rows: [
      [-INF, [1, 0, -50], 0],
      [-INF, [-1, 1, 0], 10],
      [-INF, [0, 1, 30], 50],
    ],
  });
  // With the binary at 0, column 1 is at most 10, so the last row need not allow 50.
  const [, entries, limit] = toDense(presolve(model, { mode: "int" }).model).rows[2];
  expect([entries, limit]).toEqual([[0, 1, 0], 20]);
});

test("a budget in cents that is met exactly keeps its best choice", () => {
  const weights = [399999999.99, 600000000, 100000000.01, 500000000, 400000000];
  const { model } = presolve(binaries([-27, -48, -14, -41, -50], [[-INF, weights, 1499999999.99]]));
  // The enumeration's relative tolerance is wider than a cent.
  const [[, entries, limit]] = toDense(model).rows;
  const cents = (amount) => Math.round(100 * amount);
  const affordable = enumeratePoints(model).filter(
    (point) =>
      entries.reduce((sum, entry, col) => sum + cents(entry) * point[col], 0) <= cents(limit),
  );
  expect(Math.min(...affordable.map((point) => objectiveValue(model, point)))).toBe(-132);
});
