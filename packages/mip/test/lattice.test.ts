import { finish, Monitor } from "@lp/run";
import { Random } from "@lp/test-support";
import { expect, test } from "vitest";
import { dot, ReducedBasis } from "../src/lattice/reduced-basis.js";
import { solveInWholeNumbers } from "../src/lattice/whole-solutions.js";

test("the point and the directions solve the equations, and reach a planted solution", () => {
  for (let seed = 0; seed < 300; seed++) {
    const random = new Random(seed);
    const cols = random.integer(2, 7);
    const vector = (size) =>
      Array.from({ length: cols }, () => BigInt(random.integer(-size, size)));
    const rows = Array.from({ length: random.integer(1, cols) }, () =>
      vector(random.pick([2, 9999])),
    );
    const planted = vector(50);
    const rightSide = rows.map((row) => dot(row, planted));
    const { point, directions } = finish(solveInWholeNumbers(rows, rightSide, new Monitor()));
    expect(rows.map((row) => dot(row, point))).toEqual(rightSide);
    expect(directions.flatMap((each) => rows.map((row) => dot(row, each))).some(Boolean)).toBe(
      false,
    );
    // Shortening takes a whole combination of the directions to zero, and nothing else.
    const difference = planted.map((entry, k) => entry - point[k]);
    expect(new ReducedBasis(directions).shortened(difference).some(Boolean)).toBe(false);
  }
});

test("a skewed basis of all whole vectors becomes the unit vectors", () => {
  const basis = new ReducedBasis([
    [1n, 1000n, 77n],
    [0n, 1n, 5000n],
    [1n, 1001n, 5078n],
  ]);
  finish(basis.reduce(new Monitor()));
  expect(basis.vectors.map((vector) => dot(vector, vector))).toEqual([1n, 1n, 1n]);
});
