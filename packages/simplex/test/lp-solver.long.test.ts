import { ModelError } from "@lp/model";
import { denseModel, Random, randomLp, solveWithHighs } from "@lp/test-support";
import { expect, test } from "vitest";
import { LpSolver } from "../dist/index.js";

function change(solver, random) {
  const { rows, cols } = solver.model().matrix;
  const entries = (count) =>
    [...Array(count).keys()]
      .filter(() => random.chance(0.5))
      .map((k) => [k, random.integer(-3, 3)]);
  const lower = random.pick([-Infinity, -4, 0, 1]);
  const upper = random.pick([Infinity, 9, 3, 1]);
  random.pick([
    () => solver.setColumnBounds(random.integer(0, cols - 1), lower, upper),
    () => rows > 0 && solver.setRowBounds(random.integer(0, rows - 1), lower, upper),
    () => solver.setCost(random.integer(0, cols - 1), random.integer(-3, 3)),
    () => solver.addRow({ entries: entries(cols), lower, upper }),
    () => solver.addColumn({ entries: entries(rows), cost: random.integer(-3, 3), lower, upper }),
  ])();
}

test("after any changes it agrees with HiGHS on the changed model", () => {
  const statuses = new Set();
  for (let seed = 0; seed < 500; seed++) {
    const random = new Random(seed);
    const solver = new LpSolver(randomLp(seed));
    for (let step = 0; step < 8; step++) {
      const [ours, theirs] = [solver.solve(), solveWithHighs(solver.model())];
      expect(ours.status, `seed ${seed}, step ${step}`).toBe(theirs.status);
      if (ours.status === "optimal") expect(ours.objective).toBeCloseTo(theirs.objective, 6);
      statuses.add(ours.status);
      for (let left = random.integer(1, 3); left > 0; left--) change(solver, random);
    }
  }
  expect(statuses.size).toBe(3);
});

function packing() {
  const random = new Random(5);
  const row = () => Array.from({ length: 80 }, () => (random.chance(0.2) ? random.fraction() : 0));
  const rows = Array.from({ length: 80 }, () => [-Infinity, row(), 1]);
  return denseModel({ cost: Array(80).fill(-1), rows });
}

test("it starts from its last basis, and leaves the given model alone", () => {
  const model = packing();
  const solver = new LpSolver(model);
  const first = solver.solve();
  expect(solver.solve().iterations).toBe(0);
  const col = first.colValue.findIndex((value) => value > 0.1);
  solver.setColumnBounds(col, 0, first.colValue[col] - 0.05);
  const second = solver.solve();
  solver.addColumn({ entries: [[first.rowDual.findIndex((dual) => dual < 0), 1]], cost: -9 });
  const third = solver.solve();
  expect(second.objective).toBeGreaterThan(first.objective);
  expect(third.objective).toBeLessThan(second.objective);
  expect(second.iterations + third.iterations).toBeLessThan(first.iterations / 2);
  expect(model).toEqual(packing());
});

test.each([
  (solver) => solver.setCost(80, 1),
  (solver) => solver.setCost(0, Infinity),
  (solver) => solver.setRowBounds(0, Number.NaN, 1),
  (solver) =>
    solver.addRow({
      entries: [
        [0, 1],
        [0, 2],
      ],
    }),
  (solver) => solver.addColumn({ entries: [[-1, 1]], cost: 0 }),
  (solver) => solver.addColumn({ entries: [] }),
])("refuses %s, and stays as it was", (mistake) => {
  const solver = new LpSolver(packing());
  expect(() => mistake(solver)).toThrow(ModelError);
  expect(solver.model()).toEqual(packing());
});

test.each([
  [(solver) => solver.addRow({ entries: [[0, 1]], max: 3 }), "did you mean upper?"],
  [(solver) => solver.addColumn({ entries: [], cost: 1, lb: 3 }), "did you mean lower?"],
  [(solver) => solver.addRow([[0, 1]], 0, 3), "one argument too many"],
  [(solver) => solver.addRow([[0, 1]]), "a new row is { entries"],
  [(solver) => solver.addRow({ entries: [1], upper: 3 }), "an entry is [index, coefficient]"],
  [(solver) => solver.setCost(0, 1, 2), "one argument too many"],
  [(solver) => solver.solve({ timeout: 1 }), "did you mean timeLimit"],
])("refuses %s, and stays as it was", (mistake, message) => {
  const solver = new LpSolver(randomLp(1));
  const before = solver.model();
  expect(() => mistake(solver)).toThrow(message);
  expect(solver.model()).toEqual(before);
});
