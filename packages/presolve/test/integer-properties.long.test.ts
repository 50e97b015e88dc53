import { isFeasiblePoint } from "@lp/model";
import { postsolve, readActionLog, reducePoint, writeActionLog } from "@lp/postsolve";
import { enumeratePoints, logicModel, randomMip, solveWithHighs } from "@lp/test-support";
import fc from "fast-check";
import { expect, test } from "vitest";
import { presolve } from "../src/index.js";

const forSeeds = (numRuns, check) =>
  fc.assert(fc.property(fc.noBias(fc.nat()), check), { seed: 6, numRuns, endOnFailure: true });

/** HiGHS takes most of the time, so the modes share its verdicts. */
const verdicts = new Map();

test.each(["int+di+pc", "all+es"])("%s keeps the optimum of a MIP", (mode) => {
  const fired = new Set();
  forSeeds(1500, (seed) => {
    const model = seed % 7 < 2 ? logicModel(seed, 12) : randomMip(seed, 8, seed % 5);
    if (!verdicts.has(seed)) verdicts.set(seed, solveWithHighs(model));
    const expected = verdicts.get(seed);
    const result = presolve(model, { mode });
    if (result.status !== "reduced") return expected.status === "infeasible";
    for (const { rule } of result.log.actions) fired.add(rule);
    const reduced = solveWithHighs(result.model);
    expect(reduced.status).toBe(expected.status);
    if (reduced.status !== "optimal") return;
    const { colValue, objective } = postsolve(readActionLog(writeActionLog(result.log)), reduced);
    expect(isFeasiblePoint(model, colValue, 1e-5)).toBe(true);
    expect(objective).toBeCloseTo(expected.objective, 3);
  });
  expect([...fired]).toEqual(
    expect.arrayContaining([
      "bound-rounding",
      "coefficient-tightening",
      "implied-integer",
      "probing",
      "equation-slack",
      "clique-merging",
      "dual-implied-integer",
      "column-pairs",
      "dual-substitution",
      "whole-sum",
    ]),
  );
});

test("the rules that do not use the objective keep exactly the feasible points", () => {
  forSeeds(1500, (seed) => {
    const model = seed % 3 ? randomMip(seed, 8, 0) : logicModel(seed, 9);
    const points = enumeratePoints(model);
    const result = presolve(model, { mode: "sr+fdr+ne+de+pr+le+int" });
    if (result.status !== "reduced") return points.length === 0;
    expect(
      points.filter((point) => !isFeasiblePoint(result.model, reducePoint(result.log, point))),
    ).toEqual([]);
    const restored = enumeratePoints(result.model).map(
      (colValue) => postsolve(result.log, { status: "interrupted", colValue }).colValue,
    );
    expect(restored.filter((point) => !isFeasiblePoint(model, point))).toEqual([]);
  });
});
