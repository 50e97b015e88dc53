import { denseModel, toDense } from "@lp/test-support";
import { describe, expect, test } from "vitest";
import { hasExactSolver, solveExactly } from "../dist/exact.js";
import { judge } from "../dist/judge.js";
import { idleRules, runTrials } from "../dist/run.js";
import { shrink } from "../dist/shrink.js";

const INF = Infinity;
const knapsack = {
  sense: "maximize",
  cost: [5, 4],
  rows: [
    [-INF, [6, 4], 24],
    [-INF, [1, 2], 6],
  ],
};

describe.skipIf(!hasExactSolver)("with qsopt-ex", () => {
  test("a slice of the run finds no fault, and fires every rule", () => {
    const faults = [];
    const onFault = (seed, _, detail) => faults.push(`${seed}: ${detail}`);
    const tallies = [runTrials("LP", 0, 5000, onFault), runTrials("MIP", 0, 1000, onFault)];
    expect(faults).toEqual([]);
    expect(idleRules(...tallies)).toEqual([]);
  });

  test.each([
    [knapsack, { status: "optimal", objective: 21 }],
    [
      { ...knapsack, integrality: [1, 1] },
      { status: "optimal", objective: 20 },
    ],
    [{ cost: [-1] }, { status: "unbounded" }],
    [{ cost: [0], bounds: [[0, 1]], rows: [[1 + 2 ** -52, [1], INF]] }, { status: "infeasible" }],
  ])("the exact solver gives answer %#", (model, answer) => {
    expect(solveExactly(denseModel(model))).toEqual(answer);
  });

  test("the judge sees a wrong status", () => {
    const options = { presolve: "off", iterationLimit: 0 };
    expect(judge({ model: denseModel(knapsack), options }).outcome).toBe("fault of ours");
  });
});

test("shrinking keeps only what the fault needs", () => {
  const small = shrink(denseModel(knapsack), ({ matrix }) => matrix.value.includes(2));
  expect(toDense(small)).toMatchObject({ cost: [0], rows: [[-INF, [2], 6]] });
});
