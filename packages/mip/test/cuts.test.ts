import { finish, Monitor } from "@lp/run";
import { enumeratePoints, Random, randomMip, solveWithHighs } from "@lp/test-support";
import fc from "fast-check";
import { expect, test } from "vitest";
import { SEPARATORS } from "../src/cuts/cut-loop.js";
import { cleanCut } from "../src/cuts/cut-pool.js";
import { Implications } from "../src/cuts/implications.js";
import { LpPoint } from "../src/cuts/lp-point.js";
import { Run } from "../src/run.js";
import { SearchContext } from "../src/search/context.js";
import { MipProblem } from "../src/search/mip-problem.js";

/** All cuts of a few rounds, with no incumbent to excuse cutting off a feasible point. */
function separateAll(model) {
  const run = new Run(
    { disabled: new Set(), costFactor: 1, costUnit: 1, lattice: { offset: 0, step: 0 } },
    new Monitor(),
  );
  const context = finish(
    SearchContext.create(
      new MipProblem({ ...model, sense: "minimize" }),
      { best: () => Infinity },
      run,
    ),
  );
  const implications = new Implications(context.domain);
  const all = [];
  for (
    let round = 0;
    round < 4 && context.propagate() && finish(context.relaxation.solve()) === "optimal";
    round++
  ) {
    for (const col of context.relaxation.fractional) implications.probe(col);
    const point = new LpPoint(context, implications);
    const cuts = [];
    for (const { name, separate } of SEPARATORS) {
      const task = separate(point, (terms, limit) => {
        const cut = cleanCut(point, terms, limit, name, Infinity);
        return Boolean(cut && cuts.push(cut));
      });
      finish(task);
    }
    finish(context.relaxation.engine.changeRows(() => false, cuts.slice(0, 20)));
    all.push(...cuts);
  }
  return all;
}

const activity = ({ index, value }, point) =>
  index.reduce((sum, col, k) => sum + value[k] * point[col], 0);
const forSeeds = (numRuns, check) =>
  fc.assert(fc.property(fc.noBias(fc.nat()), check), { seed: 5, numRuns, endOnFailure: true });

test("no cut removes any feasible point of a pure integer model", () => {
  const families = new Set();
  forSeeds(2500, (seed) => {
    const model = randomMip(seed, 9, 0);
    const cuts = separateAll(model);
    const points = cuts.length > 0 ? enumeratePoints(model) : [];
    for (const { family } of cuts) families.add(family);
    expect(
      cuts.filter((cut) => points.some((point) => activity(cut, point) > cut.upper + 1e-7)),
    ).toEqual([]);
  });
  expect(families.size).toBe(SEPARATORS.length);
});

test("no point of a mixed model lies beyond a cut, as HiGHS finds by maximizing it", () => {
  forSeeds(600, (seed) => {
    const [model, random] = [randomMip(seed, 8, 6), new Random(seed)];
    const cuts = separateAll(model);
    for (const cut of cuts.filter(() => random.chance(4 / cuts.length))) {
      const cost = new Float64Array(model.matrix.cols);
      for (const [k, col] of cut.index.entries()) cost[col] = cut.value[k];
      const { objective = -Infinity } = solveWithHighs({
        ...model,
        cost,
        offset: 0,
        sense: "maximize",
      });
      expect(objective, cut.family).toBeLessThan(cut.upper + 1e-4);
    }
  });
});
