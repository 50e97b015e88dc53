import { ModelError, OptionError } from "@lp/model";
import { denseModel, Random } from "@lp/test-support";
import { expect, test } from "vitest";
import { solveLp, solveLpAsync } from "../src/index.js";

const INF = Infinity;

/** A packing LP that takes hundreds of iterations, and is feasible at 0. */
function packing(size) {
  const random = new Random(size);
  const row = () =>
    Array.from({ length: size }, () => (random.chance(0.2) ? random.integer(1, 9) : 0));
  const rows = Array.from({ length: size }, () => [-INF, row(), 100]);
  return denseModel({
    sense: "maximize",
    cost: Array.from({ length: size }, () => random.integer(5, 9)),
    rows,
  });
}

test("gives values, activities, duals and a basis, and leaves its input alone", () => {
  const model = denseModel({
    sense: "maximize",
    offset: 1,
    cost: [3, 5],
    rows: [
      [-INF, [1], 4],
      [-INF, [0, 2], 12],
      [-INF, [3, 2], 18],
    ],
  });
  const before = structuredClone(model);
  expect(solveLp(model)).toMatchObject({
    status: "optimal",
    objective: 37,
    colValue: Float64Array.of(2, 6),
    rowValue: Float64Array.of(2, 12, 18),
    colDual: Float64Array.of(0, 0),
    rowDual: Float64Array.of(0, 1.5, 1),
    basis: { colStatus: Uint8Array.of(1, 1), rowStatus: Uint8Array.of(1, 2, 2) },
  });
  expect(model).toEqual(before);
});

test.each(["all", "off"])("solves models without rows or columns, with presolve %s", (presolve) => {
  expect(solveLp(denseModel({ cost: [], offset: 2 }), { presolve })).toMatchObject({
    status: "optimal",
    objective: 2,
  });
  expect(solveLp(denseModel({ cost: [], rows: [[1, [], 2]] }), { presolve }).status).toBe(
    "infeasible",
  );
  expect(solveLp(denseModel({ cost: [-1] }), { presolve }).status).toBe("unbounded");
});

test.each(["dual", "primal"])("the %s method does not cycle on Beale's example", (algorithm) => {
  const rows = [
    [-INF, [0.25, -60, -0.04, 9], 0],
    [-INF, [0.5, -90, -0.02, 3], 0],
    [-INF, [0, 0, 1], 1],
  ];
  const options = { algorithm, pricing: "rc", presolve: "off", scale: false };
  expect(
    solveLp(denseModel({ cost: [-0.75, 150, -0.02, 6], rows }), options).objective,
  ).toBeCloseTo(-0.05, 12);
});

test("an optimum does not lean on the feasibility tolerance", () => {
  // Breaking the row by 5e-8 would save the whole objective.
  const model = denseModel({ cost: [1e6, 1e6], rows: [[5e-8, [1, 1], INF]] });
  expect(solveLp(model, { presolve: "off" }).objective).toBeCloseTo(0.05, 9);
});

test.each([
  ["dual", "off"],
  ["primal", "off"],
  ["dual", "all"],
  ["primal", "all"],
])(
  "a faint reduced cost on a long edge is followed, by the %s with presolve %s",
  (algorithm, presolve) => {
    // Each unit of the last column gains under 1e-8, and there is room for 3e8 of them.
    const model = denseModel({
      cost: [1, 2, 0, 0, 1],
      bounds: [
        [-INF, INF],
        [1, INF],
        [-5, -2],
        [-INF, INF],
        [3, INF],
      ],
      rows: [
        [0, [1, 0, 0, -200, 2], INF],
        [1, [1, 0, 0, 0, 1], 4],
        [-6, [0, 2e6, 2e6, 2, -0.003], INF],
      ],
    });
    expect(solveLp(model, { algorithm, presolve }).objective).toBeCloseTo(3, 6);
  },
);

test("names crossed bounds", () => {
  const crossedBounds = { kind: "column", index: 1 };
  expect(
    solveLp(
      denseModel({
        cost: [1, 1],
        bounds: [
          [0, 1],
          [3, 2],
        ],
      }),
    ),
  ).toMatchObject({ status: "infeasible", crossedBounds });
});

test("relaxes integer and semicontinuous columns", () => {
  const model = denseModel({
    cost: [-1, 1],
    rows: [[-INF, [2], 3]],
    bounds: [
      [0, 9],
      [2, 5],
    ],
    integrality: [1, 2],
  });
  expect([...solveLp(model).colValue]).toEqual([1.5, 0]);
});

test("stops at an iteration limit with a feasible point if it has one, and goes on from its basis", () => {
  const model = packing(150);
  const whole = solveLp(model, { algorithm: "primal", presolve: "off" });
  const stopped = solveLp(model, { algorithm: "primal", presolve: "off", iterationLimit: 20 });
  expect(stopped).toMatchObject({ status: "iteration-limit", iterations: 20 });
  expect(stopped.objective).toBeGreaterThan(0);
  expect(stopped.objective).toBeLessThan(whole.objective);
  expect(solveLp(model, { basis: stopped.basis }).objective).toBeCloseTo(whole.objective, 8);
});

test("stops at a time limit, at the callback's word, and on a signal", async () => {
  const model = packing(300);
  expect(solveLp(model, { timeLimit: 0 })).toMatchObject({ status: "time-limit", iterations: 0 });
  const seen = [];
  const onProgress = ({ iterations }) => seen.push(iterations) === 2 && "stop";
  expect(solveLp(model, { onProgress })).toMatchObject({ status: "interrupted", iterations: 100 });
  expect(seen).toEqual([0, 100]);
  expect((await solveLpAsync(model, { signal: AbortSignal.abort() })).status).toBe("interrupted");
});

test("every run is the same, blocking or not", async () => {
  expect(await solveLpAsync(packing(300))).toEqual(solveLp(packing(300)));
});

test.each([
  { timeLimit: -1 },
  { iterationLimit: NaN },
  { pricing: "best" },
  { presolve: "fast" },
  { scale: "off" },
  { timelimit: 1 },
])("refuses the options %j", (options) => {
  expect(() => solveLp(denseModel({ cost: [1] }), options)).toThrow(OptionError);
});

test("refuses a bad model or basis", () => {
  expect(() => solveLp(denseModel({ cost: [NaN] }))).toThrow(ModelError);
  expect(() =>
    solveLp(denseModel({ cost: [1] }), {
      basis: { colStatus: new Uint8Array(2), rowStatus: new Uint8Array(0) },
    }),
  ).toThrow(ModelError);
});
