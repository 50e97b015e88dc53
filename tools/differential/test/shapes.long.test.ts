import { solveMip } from "@lp/mip";
import { denseModel } from "@lp/test-support";
import { describe, expect, test } from "vitest";
import { Rational } from "../dist/rational.js";
import { judgeShape } from "../dist/shapes/judge-shape.js";
import { runShapes } from "../dist/shapes/run-shapes.js";
import { FAMILY_NAMES, shapeTrial } from "../dist/shapes/trial.js";

test.each(FAMILY_NAMES)("a slice of %s finds no fault", (family) => {
  const count = ["job-shop", "lot-sizing"].includes(family) ? 10 : 150;
  runShapes({ seed: 0, count, family, timeLimit: 30 }, (line) => expect.fail(line));
});

test.each([
  ["a bound meets the incumbent only in the steps of a restarted model", 1746],
  ["a heuristic's point lies just short of a step of the objective", 162324],
  ["a tiny value lies outside its bound, within the tolerance", 121632],
])("no fault where %s", (_, seed) => {
  runShapes({ seed, count: 1, timeLimit: 30 }, (line) => expect.fail(line));
});

test("a seed gives the same trial when its family is named", () => {
  for (let seed = 0; seed < 50; seed++) {
    const trial = shapeTrial(seed);
    expect(shapeTrial(seed, trial.family)).toEqual(trial);
  }
});

describe("the judge, given a solver that", () => {
  // Minimize x with 2x ≥ 3, for whole x.
  const model = denseModel({ cost: [1], rows: [[3, [2], Infinity]], integrality: [1] });
  const problem = { model, optimum: Rational.of(2), hasRoom: false, grids: [] };
  const at = (x) => ({
    objective: x,
    colValue: Float64Array.of(x),
    rowValue: Float64Array.of(2 * x),
  });
  const right = { status: "optimal", nodes: 0, bound: 2, ...at(2) };
  /** What it finds over enough seeds to stop in each way. */
  const findings = (solve, limits = { timeLimit: 60, grace: 60 }, seeds = 20) => {
    const found = Array.from({ length: seeds }, (_, seed) => {
      const { outcome, faults } = judgeShape({ seed, problem, options: {} }, { solve, ...limits });
      return faults.length > 0 ? faults.map(({ kind }) => kind) : [outcome];
    });
    return [...new Set(found.flat())].sort();
  };
  const before = (act) => (_, options) => {
    act(options);
    return right;
  };

  test.each([
    ["is right", solveMip, ["optimal"]],
    ["gives up", () => ({ ...right, status: "numerical-failure" }), ["unsolved"]],
    ["stops unasked", () => ({ ...right, status: "interrupted" }), ["wrong status"]],
    ["passes its node limit", () => ({ ...right, nodes: 5 }), ["ignored stop"]],
    ["throws", () => expect.fail("a bug"), ["exception"]],
    ["reports a false bound", before((given) => given.onProgress({ bound: 3 })), ["false bound"]],
    [
      "reports an infeasible incumbent",
      before((given) => given.onIncumbent(at(2.5), { bound: 0 })),
      ["fractional integer"],
    ],
    [
      "goes on when told to stop",
      before((given) => [0, 1, 2].map((bound) => given.onProgress({ bound }))),
      ["ignored stop", "optimal"],
    ],
    [
      "is wrong only when its signal stops it",
      (_, { signal }) => (signal.aborted ? { status: "interrupted", nodes: 0, bound: 3 } : right),
      ["false bound", "optimal"],
    ],
  ])("%s", (_, solve, expected) => {
    expect(findings(solve)).toEqual(expected);
  });

  test("never returns", () => {
    const spin = () => {
      for (;;);
    };
    expect(findings(spin, { timeLimit: 0.01, grace: 0.01 }, 1)).toEqual(["hang"]);
  });
});
