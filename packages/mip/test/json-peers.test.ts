import { fromJsonModel } from "@lp/model";
import { Random } from "@lp/test-support";
import jsLpSolver from "javascript-lp-solver";
import { expect, test } from "vitest";
import { solve as solveWithYalps } from "yalps";
import { solveMip } from "../dist/index.js";

/** Every variable has a row of its own that bounds it, so the model is infeasible or has an optimum. */
function randomTables(random) {
  const names = ["a", "b", "c", "d"];
  const constraints = {
    low: { min: random.integer(0, 9) },
    range: { min: random.integer(-3, 3), max: random.integer(8, 30) },
    ...(random.chance(0.3) && { even: { equal: random.integer(2, 9) } }),
    ...Object.fromEntries(names.map((name) => [`only ${name}`, { min: -4, max: 6 }])),
  };
  const coefficients = () =>
    ["gain", "low", "range", "even"].map((row) => [row, random.integer(-2, 5)]);
  const variables = Object.fromEntries(
    names.map((name) => [name, { ...Object.fromEntries(coefficients()), [`only ${name}`]: 1 }]),
  );
  return { constraints, variables };
}

function expectSameAnswer(json, objective) {
  const ours = solveMip(fromJsonModel(json));
  expect(ours.status, JSON.stringify(json)).toBe(
    objective === undefined ? "infeasible" : "optimal",
  );
  if (objective !== undefined)
    expect(ours.objective, JSON.stringify(json)).toBeCloseTo(objective, 5);
}

test("a model of YALPS has the answer that YALPS gives", () => {
  for (let seed = 0; seed < 300; seed++) {
    const random = new Random(seed);
    const json = {
      ...randomTables(random),
      objective: "gain",
      direction: random.pick(["minimize", "maximize", undefined]),
      integers: random.pick([true, false, ["a", "b"], new Set(["c"])]),
      binaries: random.pick([undefined, ["a"], ["d"]]),
    };
    const { status, result } = solveWithYalps(json);
    expectSameAnswer(json, status === "optimal" ? result : undefined);
  }
});

test("a model of javascript-lp-solver has the answer that it gives", () => {
  let compared = 0;
  for (let seed = 0; seed < 300; seed++) {
    const random = new Random(seed);
    const json = {
      ...randomTables(random),
      optimize: "gain",
      opType: random.pick(["min", "max", undefined]),
      ...random.pick([{}, { ints: { a: 1 } }, { binaries: { b: 1 } }, { unrestricted: { c: 1 } }]),
    };
    const { feasible, result, isIntegral, ...values } = jsLpSolver.Solve(structuredClone(json));
    const hasPoint = feasible && (isIntegral || !(json.ints || json.binaries));
    // With an unrestricted variable its point sometimes breaks a constraint.
    const holds = ([name, { min, max, equal }]) => {
      const total = Object.entries(json.variables).reduce(
        (sum, [variable, row]) => sum + (row[name] ?? 0) * (values[variable] ?? 0),
        0,
      );
      return total > (equal ?? min) - 1e-6 && total < (equal ?? max ?? Infinity) + 1e-6;
    };
    if (hasPoint && !Object.entries(json.constraints).every(holds)) continue;
    expectSameAnswer(json, hasPoint ? result : undefined);
    compared++;
  }
  expect(compared).toBeGreaterThan(270);
});

test("a soft constraint of javascript-lp-solver yields to the objective, and then by priority", () => {
  const json = {
    optimize: "gain",
    opType: "max",
    constraints: {
      all: { max: 10 },
      someA: { min: 8, priority: "weak" },
      someB: { min: 6, priority: "strong", weight: 2 },
      tooMuch: { min: 12, weight: 1 },
    },
    variables: {
      a: { gain: 1, all: 1, someA: 1, tooMuch: 1 },
      b: { gain: 1, all: 1, someB: 1, tooMuch: 1 },
    },
  };
  const { result, a, b } = jsLpSolver.Solve(structuredClone(json));
  const { objective, colValue } = solveMip(fromJsonModel(json));
  expect([objective, colValue[0], colValue[1]]).toEqual([result, a, b]);
  expect([a, b]).toEqual([4, 6]);
});
