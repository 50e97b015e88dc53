import { denseModel } from "@lp/test-support";
import { describe, expect, test } from "vitest";
import { solveLp } from "../dist/index.js";

const INF = Infinity;
const range = (length) => [...Array(length).keys()];

/** Every vertex is degenerate, and all but two permutations tie. */
const assignment = (size) =>
  denseModel({
    cost: range(size * size).map((col) => (col % (size + 1) === 0 ? 2 : 1)),
    rows: range(2 * size).map((row) => [
      1,
      range(size * size).map((col) =>
        Number(row < size ? col % size === row : Math.floor(col / size) === row - size),
      ),
      1,
    ]),
  });

const kleeMinty = (size) =>
  denseModel({
    sense: "maximize",
    cost: range(size).map((col) => 2 ** (size - 1 - col)),
    rows: range(size).map((row) => [
      -INF,
      range(row + 1).map((col) => (col === row ? 1 : 2 ** (row - col + 1))),
      5 ** (row + 1),
    ]),
  });

describe.each([
  [
    "Kuhn's cycle",
    -2,
    denseModel({
      cost: [-2, -3, 1, 12],
      rows: [
        [-INF, [-2, -9, 1, 9], 0],
        [-INF, [1 / 3, 1, -1 / 3, -2], 0],
        [-INF, [2, 3, -1, -12], 2],
      ],
    }),
  ],
  [
    "Marshall and Suurballe's cycle",
    1,
    denseModel({
      sense: "maximize",
      cost: [10, -57, -9, -24],
      rows: [
        [-INF, [0.5, -5.5, -2.5, 9], 0],
        [-INF, [0.5, -1.5, -0.5, 1], 0],
        [-INF, [1], 1],
      ],
    }),
  ],
  [
    "Hall and McKinnon's cycle",
    undefined,
    denseModel({
      sense: "maximize",
      cost: [2.3, 2.15, -13.55, -0.4],
      rows: [
        [-INF, [0.4, 0.2, -1.4, -0.2], 0],
        [-INF, [-7.8, -1.4, 7.8, 0.4], 0],
      ],
    }),
  ],
  ["an assignment full of ties", 30, assignment(30)],
  ["Klee and Minty's cube", 5 ** 10, kleeMinty(10)],
])("%s", (_, objective, model) => {
  test.each(["dual", "primal"])("is solved by the %s method with every pricing", (algorithm) => {
    for (const pricing of ["rc", "se", "ase"]) {
      const solution = solveLp(model, {
        algorithm,
        pricing,
        presolve: "off",
        scale: false,
        iterationLimit: 5000,
      });
      expect(solution.status).toBe(objective === undefined ? "unbounded" : "optimal");
      if (objective !== undefined) expect(solution.objective).toBeCloseTo(objective, 6);
    }
  });
});

test("a cycle that rounding causes ends by itself", () => {
  const model = denseModel({
    cost: [0, 0, 0, 0, 4],
    bounds: [
      [-INF, INF],
      [-INF, 0],
      [1, INF],
      [4, INF],
      [0, INF],
    ],
    rows: [
      [16, [-2e5, 2, 0, 1e-4, -0.1], 17],
      [11, [1, -1e-5, 2000], 17],
      [0, [1e-6, 0, -1, 1e5], 1],
    ],
  });
  const solution = solveLp(model, {
    algorithm: "primal",
    pricing: "rc",
    presolve: "off",
    iterationLimit: 1e6,
  });
  // The first row plus 2e5 times the second: 0.1 x₄ ≥ 4e8 x₂ + 1e-4 x₃ − 17 − 2e5 · 17, with x₂ ≥ 1.
  expect(solution.status).toBe("optimal");
  expect(solution.objective / (40 * (4e8 + 4e-4 - 17 - 34e5))).toBeCloseTo(1, 6);
});
