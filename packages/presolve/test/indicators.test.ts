import { isFeasiblePoint, objectiveValue, validateModel } from "@lp/model";
import { postsolve, readActionLog, writeActionLog } from "@lp/postsolve";
import { denseModel, enumeratePoints, Random, randomMip } from "@lp/test-support";
import { expect, test } from "vitest";
import { presolve } from "../src/index.js";

const lossesAt = (model, point) =>
  [model, ...(model.laterObjectives ?? [])].map(
    (objective) => (objective.sense === "minimize" ? 1 : -1) * objectiveValue(objective, point),
  );
const bestOf = (model) =>
  enumeratePoints(model).sort((one, other) => {
    const gaps = lossesAt(model, one).map((loss, k) => loss - lossesAt(model, other)[k]);
    return gaps.find((gap) => Math.abs(gap) > 1e-9) ?? 0;
  })[0];

test.each(["all", "simple+dc+fsc+pc"])(
  "%s keeps the optimum under indicators and later objectives",
  (mode) => {
    let left = 0;
    for (let seed = 0; seed < 300; seed++) {
      const random = new Random(seed);
      const model = randomMip(seed, 7, 0);
      model.indicators = [...model.rowLower.keys()]
        .filter(() => random.chance(0.4))
        .map((row) => ({ row, column: random.pick([0, 1, 3]), value: random.integer(0, 1) }));
      if (seed % 3 === 0) {
        model.cost = model.cost.map((cost) => cost * random.integer(0, 1));
        model.laterObjectives = [
          { sense: "maximize", offset: 1, cost: model.cost.map(() => random.pick([0, 0, 1, -2])) },
        ];
      }
      const [expected, result] = [bestOf(model), presolve(model, { mode })];
      const reduced = result.status === "reduced" ? bestOf(result.model) : undefined;
      expect(Boolean(reduced), `seed ${seed}`).toBe(Boolean(expected));
      if (!expected) continue;
      validateModel(result.model);
      left += result.model.indicators?.length ?? 0;
      const log = readActionLog(writeActionLog(result.log));
      const { colValue } = postsolve(log, {
        status: "interrupted",
        iterations: 0,
        colValue: reduced,
      });
      expect(isFeasiblePoint(model, colValue), `seed ${seed}`).toBe(true);
      expect(lossesAt(model, colValue), `seed ${seed}`).toEqual(
        lossesAt(model, expected).map((loss) => expect.closeTo(loss, 6)),
      );
    }
    expect(left).toBeGreaterThan(30);
  },
);

test("a big M is the least that the other rows allow, and a row without one keeps its indicator", () => {
  const model = denseModel({
    sense: "maximize",
    cost: [4, 1, 1, -100],
    bounds: [
      [0, Infinity],
      [0, Infinity],
      [-Infinity, 5],
      [0, 1],
    ],
    integrality: [0, 0, 0, 1],
    rows: [
      [-Infinity, [2, 3, 0, 0], 90],
      [-Infinity, [1, 1, 0, 0], 5],
      [3, [0, 1, 1, 0], Infinity],
    ],
  });
  model.indicators = [1, 2].map((row) => ({ row, column: 3, value: 0 }));
  const { matrix, indicators } = presolve(model, { mode: "int" }).model;
  expect(indicators).toEqual([{ row: 2, column: 3, value: 0 }]);
  expect([...matrix.value.subarray(matrix.start[3])]).toEqual([-(45 - 5)]);
});
