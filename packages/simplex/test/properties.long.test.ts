import { isFeasiblePoint, isImprovingRay, measureResiduals, provesInfeasible } from "@lp/model";
import { postsolve } from "@lp/postsolve";
import { presolve } from "@lp/presolve";
import { randomLp, solveWithHighs } from "@lp/test-support";
import fc from "fast-check";
import { expect, test } from "vitest";
import { solveLp } from "../src/index.js";

const verdicts = new Map();
function modelAndVerdict(seed) {
  const model = randomLp(seed, [8, 8, 20, 50][seed % 4]);
  if (!verdicts.has(seed)) verdicts.set(seed, solveWithHighs(model));
  return [model, verdicts.get(seed)];
}

const forSeeds = (numRuns, check) =>
  fc.assert(fc.property(fc.noBias(fc.nat()), check), { seed: 2, numRuns, endOnFailure: true });

function expectProof(model, solution) {
  if (solution.status === "infeasible")
    expect(provesInfeasible(model, solution.dualRay)).toBe(true);
  else if (solution.status === "unbounded") {
    expect([
      isFeasiblePoint(model, solution.colValue),
      isImprovingRay(model, solution.primalRay),
    ]).toEqual([true, true]);
  } else expect(Math.max(...Object.values(measureResiduals(model, solution)))).toBeLessThan(1e-7);
}

const methods = ["dual", "primal"].flatMap((algorithm) =>
  ["rc", "se", "ase"].map((pricing) => ({ algorithm, pricing, presolve: "off" })),
);
const modes = [
  "min",
  "sr",
  "fsc",
  "fdr",
  "dc",
  "ne",
  "es",
  "de",
  "ag",
  "pr",
  "pc",
  "le",
  "all",
  "all+es",
].map((mode) => ({ presolve: mode }));

test.each([
  {},
  { scale: false },
  { algorithm: "barrier" },
  { algorithm: "barrier", presolve: "off" },
  ...methods,
  ...modes,
])("agrees with HiGHS and proves it with %j", (options) => {
  const statuses = new Set();
  forSeeds(2000, (seed) => {
    const [model, expected] = modelAndVerdict(seed);
    const solution = solveLp(model, options);
    statuses.add(solution.status);
    expect(solution.status).toBe(expected.status);
    if (expected.status === "optimal")
      expect(solution.objective).toBeCloseTo(expected.objective, 5);
    expectProof(model, solution);
  });
  expect(statuses.size).toBe(3);
});

test("needs no iteration from an optimal basis, and gets there from any other", () => {
  forSeeds(1500, (seed) => {
    const [model, expected] = modelAndVerdict(seed);
    const scrambled = (length) => Uint8Array.from({ length }, (_, k) => (seed >> (k % 29)) & 3);
    const solution = solveLp(model, {
      basis: { colStatus: scrambled(model.matrix.cols), rowStatus: scrambled(model.matrix.rows) },
    });
    expect(solution.status).toBe(expected.status);
    expectProof(model, solution);
    if (solution.status === "optimal")
      expect(solveLp(model, { basis: solution.basis }).iterations).toBe(0);
  });
});

// solveLp would hide a bad ray by solving again, so these go through postsolve alone.
test("postsolve turns the reduced model's rays into the original's", () => {
  const seen = { infeasible: 0, unbounded: 0 };
  forSeeds(20_000, (seed) => {
    const model = randomLp(seed, 14);
    const result = presolve(model, {
      mode: ["all+es", "sr+de+ag+ne+es", "fdr+pr+pc+fsc"][seed % 3],
    });
    if (result.status !== "reduced") return;
    const reduced = solveLp(result.model, { presolve: "off" });
    if (reduced.status === "optimal") return;
    seen[reduced.status]++;
    expectProof(model, postsolve(result.log, reduced));
  });
  expect(Math.min(seen.infeasible, seen.unbounded)).toBeGreaterThan(100);
});
