import { OptionError } from "@lp/model";
import { finish, Monitor } from "@lp/run";
import { denseModel, Random, solveWithHighs, storageSizing } from "@lp/test-support";
import { expect, test } from "vitest";
import { Barrier } from "../src/barrier.js";
import { solveBarrier, solveBarrierAsync } from "../src/index.js";

const expectOptimum = (model) =>
  expect(solveBarrier(model).objective).toBeCloseTo(solveWithHighs(model).objective, 4);

test("the optimum lies in the middle of the optimal face", () => {
  const { colValue, rowDual } = solveBarrier(
    denseModel({ sense: "maximize", cost: [3, 3], rows: [[-Infinity, [1, 1], 4]] }),
  );
  expect([...colValue, ...rowDual]).toEqual([2, 2, 3].map((value) => expect.closeTo(value, 5)));
});

test("dense columns are set apart, so the work grows with the hours and not with their cube", () => {
  const work = (hours) =>
    finish(Barrier.analyse(storageSizing(hours), new Monitor())).predictedWork;
  expect(work(2000)).toBeLessThan(12 * work(200));
  expectOptimum(storageSizing(200));
});

test("half the equations may be sums of the others", () => {
  const random = new Random(1);
  const cost = Array.from({ length: 400 }, () => random.integer(1, 9));
  const rows = Array.from({ length: 200 }, () =>
    cost.map(() => (random.chance(0.05) ? random.integer(1, 5) : 0)),
  );
  const sums = rows.map((row, k) => row.map((entry, col) => entry + rows[(k + 7) % 200][col]));
  const total = (row) => row.reduce((sum, entry) => sum + entry);
  expectOptimum(
    denseModel({ cost, rows: [...rows, ...sums].map((row) => [total(row), row, total(row)]) }),
  );
});

test.each([
  [
    "no rows",
    {
      cost: [1, -2],
      bounds: [
        [1, 5],
        [-3, 4],
      ],
    },
  ],
  ["no columns", { cost: [], offset: 3 }],
  [
    "only free columns",
    {
      cost: [1, 1],
      bounds: [
        [-Infinity, Infinity],
        [-Infinity, Infinity],
      ],
      rows: [
        [3, [1, 1], 3],
        [1, [1, -1], 1],
      ],
    },
  ],
  [
    "a bound of 1e12",
    {
      cost: [-1, -1],
      bounds: [
        [0, 1e12],
        [-1e12, 2],
      ],
      rows: [[-5, [2, 1], 7]],
    },
  ],
])("solves a model with %s", (_, model) => expectOptimum(denseModel(model)));

test("says where to turn for a model without an optimum", () => {
  const infeasible = denseModel({ cost: [1, 1], rows: [[-Infinity, [1, 1], -1]] });
  const unbounded = denseModel({ cost: [-1, 0], rows: [[0, [1, -1], 1]] });
  for (const model of [infeasible, unbounded])
    expect(solveBarrier(model)).toMatchObject({
      status: "numerical-failure",
      reason: expect.stringContaining("solveLp"),
    });
  expect(solveBarrier(denseModel({ cost: [1], bounds: [[2, 1]] })).status).toBe("infeasible");
});

test("obeys limits, signals and its callback", async () => {
  const model = storageSizing(300);
  const errors = [];
  const onProgress = ({ error }) => (errors.push(error) === 8 ? "stop" : undefined);
  expect(solveBarrier(model, { onProgress })).toEqual({ status: "interrupted", iterations: 7 });
  expect(errors[7]).toBeLessThan(errors[0]);
  expect(solveBarrier(model, { iterationLimit: 3 })).toEqual({
    status: "iteration-limit",
    iterations: 3,
  });
  expect(solveBarrier(model, { timeLimit: 0 }).status).toBe("time-limit");
  const controller = new AbortController();
  const solve = solveBarrierAsync(storageSizing(5000), { signal: controller.signal });
  controller.abort();
  expect((await solve).status).toBe("interrupted");
  expect(() => solveBarrier(model, { timeout: 1 })).toThrow(OptionError);
});
