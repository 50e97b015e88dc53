import { denseModel, Random } from "@lp/test-support";
import { expect, test } from "vitest";
import { dualIfSmaller } from "../src/dualizing/dual-model.js";
import { solveLp } from "../src/index.js";

const INF = Infinity;

/** A few parameters fitted to many observations, each with slacks of every kind of bound. */
function fitting(seed) {
  const random = new Random(seed);
  const [parameters, observations] = [random.integer(2, 6), 160];
  const cost = Array.from({ length: parameters }, () => random.integer(-3, 3));
  const bounds = cost.map(() =>
    random.pick([
      [-INF, INF],
      [0, INF],
      [-INF, 1],
      [-1, 1],
      [2, 2],
    ]),
  );
  const rows = Array.from({ length: observations }, () => {
    const entries = Array.from({ length: parameters }, () => random.fraction() - 0.3);
    const slack = (coefficient, price, range) => {
      entries[cost.push(price) - 1] = coefficient;
      bounds.push(range);
    };
    slack(1, random.integer(3, 9), [0, INF]);
    slack(2, -random.integer(3, 9), [-INF, 0]);
    for (let k = random.integer(0, 2); k > 0; k--)
      slack(
        random.pick([-1, 0.5]),
        random.integer(-2, 2),
        random.pick([
          [0, 1],
          [-1, 0.5],
          [1, 1],
        ]),
      );
    const side = 3 * random.fraction();
    return random.pick([
      [side, entries, side],
      [side, entries, side + 1],
      [-INF, entries, side],
      [side, entries, INF],
    ]);
  });
  const sign = random.pick([1, -1]);
  return denseModel({
    sense: sign > 0 ? "minimize" : "maximize",
    cost: cost.map((each) => sign * each),
    bounds,
    rows,
  });
}

test("an optimum of the dual gives an optimal basis of the model", () => {
  for (let seed = 0; seed < 60; seed++) {
    const model = fitting(seed);
    const expected = solveLp(model, { algorithm: "dual" });
    const dual = dualIfSmaller(model);
    expect(dual.model.matrix.rows).toBeLessThan(7);
    const basis = dual.primalBasis(solveLp(dual.model));
    const objective = expect.closeTo(expected.objective, 7);
    expect(solveLp(model, { basis }), `${seed}`).toMatchObject({
      status: "optimal",
      iterations: 0,
      objective,
    });
    // By default the dual is solved, whose iterations follow the parameters and not the observations.
    expect(solveLp(model, { presolve: "off" }).iterations).toBeLessThan(expected.iterations / 2);
  }
});

test("a model without an optimum gets its verdict all the same", () => {
  const rows = Array.from({ length: 200 }, (_, row) => [row, [1, row % 7], INF]);
  expect(solveLp(denseModel({ cost: [-1, 1], rows })).status).toBe("unbounded");
  rows.push([-INF, [1, 1], 3]);
  expect(solveLp(denseModel({ cost: [1, 1], rows }), { presolve: "off" }).status).toBe(
    "infeasible",
  );
});
