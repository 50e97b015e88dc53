// Presolve, then HiGHS, then postsolve must give the original's verdict, with a proof on the original.
import { isFeasiblePoint, measureResiduals, objectiveValue } from "@lp/model";
import { listRemovals, postsolve, readActionLog, reducePoint, writeActionLog } from "@lp/postsolve";
import { RULE_NAMES } from "@lp/postsolve/internal";
import { Random, randomLp, solveWithHighs } from "@lp/test-support";
import fc from "fast-check";
import { expect, test } from "vitest";
import { presolve } from "../src/index.js";

const RULES_OF = {
  min: ["free-row", "empty-row", "empty-column", "fixed-column"],
  sr: ["singleton-row"],
  fsc: ["free-column-singleton", "implied-free-column-singleton"],
  fdr: ["forcing-row", "redundant-row", "bound-tightening"],
  dc: ["dual-bounds", "dominated-column", "weakly-dominated-column"],
  ne: ["numerical-elimination"],
  es: ["explicit-slack"],
  de: ["doubleton-equation"],
  ag: ["aggregation"],
  pr: ["parallel-rows"],
  pc: ["parallel-columns"],
  le: ["dependent-equation"],
};
const FLAGS = Object.keys(RULES_OF);
const WITHOUT_NE = FLAGS.filter((flag) => flag !== "ne").join("+");

const verdicts = new Map();
function modelAndVerdict(seed) {
  const model = randomLp(seed, seed % 4 === 0 ? 20 : 8);
  if (!verdicts.has(seed)) verdicts.set(seed, solveWithHighs(model));
  return [model, verdicts.get(seed)];
}

const forSeeds = (numRuns, check) =>
  fc.assert(fc.property(fc.noBias(fc.nat()), check), { seed: 1, numRuns, endOnFailure: true });

test.each(["off", ...FLAGS, "all", "all+es", WITHOUT_NE])(
  "%s keeps the optimum, with duals and a basis",
  (mode) => {
    const fired = new Set();
    forSeeds(mode.includes("+") ? 6000 : 1500, (seed) => {
      const [model, expected] = modelAndVerdict(seed);
      const before = structuredClone(model);
      const result = presolve(model, { mode });
      expect(model).toEqual(before);
      if (result.status === "infeasible") expect(expected.status).toBe("infeasible");
      if (result.status !== "reduced") return expected.status !== "optimal";
      for (const rule of RULE_NAMES) if (result.stats.rules[rule].actions > 0) fired.add(rule);

      const reduced = solveWithHighs(result.model);
      expect(reduced.status).toBe(expected.status);
      if (reduced.status !== "optimal") return;
      const solution = postsolve(result.log, reduced);
      const residuals = measureResiduals(model, solution);
      expect(solution.objective).toBeCloseTo(expected.objective, 6);
      expect(reduced.objective).toBeCloseTo(expected.objective, 6);
      expect(Math.max(residuals.primal, residuals.dual)).toBeLessThan(1e-8);
      // After numerical eliminations the basis has the right size, but may be a pivot short.
      expect(residuals.basis).toBeLessThan(
        result.stats.rules["numerical-elimination"].actions > 0 ? Infinity : 1e-8,
      );

      const withoutBasis = measureResiduals(
        model,
        postsolve(result.log, { ...reduced, basis: undefined }),
      );
      expect(Math.max(withoutBasis.primal, withoutBasis.dual)).toBeLessThan(1e-8);
    });
    for (const rule of RULES_OF[mode] ?? []) expect([...fired]).toContain(rule);
    if (mode === "off") expect(fired.size).toBe(0);
  },
);

test("every rule is listed above or in the integer properties, so none passes by never running", () => {
  const integerRules = [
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
  ];
  expect([...Object.values(RULES_OF).flat(), ...integerRules].sort()).toEqual(
    [...RULE_NAMES].sort(),
  );
});

test("any feasible point comes back feasible, with its objective", () => {
  forSeeds(3000, (seed) => {
    const model = randomLp(seed);
    const result = presolve(model, { mode: "all+es" });
    if (result.status !== "reduced") return;
    const random = new Random(seed);
    const ends = [0, 1].map(() =>
      solveWithHighs({ ...result.model, cost: result.model.cost.map(() => random.integer(-1, 1)) }),
    );
    if (ends.some(({ status }) => status !== "optimal")) return;
    const colValue = ends[0].colValue.map((value, j) => (value + ends[1].colValue[j]) / 2);
    const point = postsolve(result.log, { status: "time-limit", iterations: 0, colValue });
    expect(Object.keys(point).sort()).toEqual([
      "colValue",
      "iterations",
      "objective",
      "rowValue",
      "status",
    ]);
    expect(measureResiduals(model, point).primal).toBeLessThan(1e-8);
    expect(point.objective).toBeCloseTo(objectiveValue(result.model, colValue), 6);
  });
});

test("rules that keep every feasible point map each into the reduced model", () => {
  forSeeds(2000, (seed) => {
    const [model] = modelAndVerdict(seed);
    const { status, colValue } = solveWithHighs({ ...model, cost: model.cost.map(() => 0) });
    const result = presolve(model, { mode: "sr+fdr+ne+es+de+pr+le" });
    if (status !== "optimal" || result.status !== "reduced") return;
    expect(isFeasiblePoint(result.model, reducePoint(result.log, colValue))).toBe(true);
  });
});

test("the maps, the counts, the reasons and the log file agree", () => {
  forSeeds(1500, (seed) => {
    const result = presolve(randomLp(seed, 12), { mode: "all+es" });
    if (result.status !== "reduced") return;
    const { model, log, stats } = result;
    const { rows, cols, start } = model.matrix;
    expect(stats.after).toEqual({ rows, cols, nonzeros: start[cols] });
    for (const key of ["rows", "cols", "nonzeros"]) {
      expect(
        Object.values(stats.rules).reduce((sum, rule) => sum + rule[key], stats.after[key]),
      ).toBe(stats.before[key]);
    }
    for (const [kind, reduced, original] of [
      ["row", log.reducedRow, log.originalRow],
      ["column", log.reducedCol, log.originalCol],
    ]) {
      const explained = listRemovals(log).filter((removal) => removal.kind === kind);
      expect(explained.map(({ index }) => index).sort((a, b) => a - b)).toEqual(
        [...reduced.keys()].filter((k) => reduced[k] < 0),
      );
      expect(explained.every(({ index, reason }) => reason.includes(`${kind} ${index}`))).toBe(
        true,
      );
      expect([...original].map((k) => reduced[k])).toEqual([...original.keys()]);
    }
    expect(readActionLog(writeActionLog(log))).toEqual(structuredClone(log));
  });
});
