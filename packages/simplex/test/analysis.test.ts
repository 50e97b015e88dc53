import { denseModel, highs, Random, randomLp, solveWithHighs, toHighs } from "@lp/test-support";
import { describe, expect, test } from "vitest";
import { computeRanging, findInfeasibleSet, solveLp } from "../dist/index.js";

const INF = Infinity;

/** Its numbers are generic, so there is one optimal basis and each range has one right value. */
function genericLp(seed) {
  const random = new Random(seed);
  const sign = random.pick([1, -1]);
  const numbers = () => Array.from({ length: 6 }, () => 0.2 + random.fraction());
  return denseModel({
    sense: sign > 0 ? "maximize" : "minimize",
    cost: numbers().map((cost) => sign * cost),
    bounds: numbers().map((upper) => [0, random.pick([INF, 3 * upper])]),
    rows: [
      [-INF, numbers(), 5],
      [-INF, numbers(), 6],
      [-5.5, numbers().map((entry) => -entry), INF],
      [1, numbers().map((entry, col) => (col % 2 ? entry : -entry)), 1],
    ],
  });
}

const withSide = (model, row, side) => ({
  ...model,
  rowLower: model.rowLower.map((old, k) => (k === row && old > -INF ? side : old)),
  rowUpper: model.rowUpper.map((old, k) => (k === row && old < INF ? side : old)),
});

describe("ranging", () => {
  const cases = Array.from({ length: 60 }, (_, seed) => genericLp(seed))
    .map((model) => ({ model, solution: solveLp(model) }))
    .filter(({ solution }) => solution.status === "optimal")
    .map((each) => ({ ...each, ranging: computeRanging(each.model, each.solution.basis) }));

  test("agrees with HiGHS", () => {
    expect(cases.length).toBeGreaterThan(40);
    const expectNear = (ours, theirs) =>
      Number.isFinite(theirs) ? expect(ours / theirs).toBeCloseTo(1, 6) : expect(ours).toBe(theirs);
    for (const { model, solution, ranging } of cases) {
      const solver = highs.createModel();
      solver.options.set({ output_flag: false, presolve: "off" });
      solver.passModel(toHighs(model));
      solver.run();
      const theirs = solver.getRanging();
      solver.dispose();
      for (const col of model.cost.keys()) {
        expectNear(ranging.costLower[col], theirs.colCostDown.value[col]);
        expectNear(ranging.costUpper[col], theirs.colCostUp.value[col]);
      }
      // For a row that is not active HiGHS ranges the activity instead.
      for (const row of [...model.rowLower.keys()].filter((k) => solution.rowDual[k] !== 0)) {
        expectNear(ranging.rightSideLower[row], theirs.rowBoundDown.value[row]);
        expectNear(ranging.rightSideUpper[row], theirs.rowBoundUp.value[row]);
      }
    }
  });

  test("the basis is optimal just inside each range, and not just outside", () => {
    for (const { model, solution, ranging } of cases) {
      const stays = (changed) => {
        const { status, basis } = solveLp(changed);
        return (
          status === "optimal" &&
          basis.colStatus.join() === solution.basis.colStatus.join() &&
          basis.rowStatus.every(
            (code, row) => (code === 1) === (solution.basis.rowStatus[row] === 1),
          )
        );
      };
      const expectEnds = (lower, upper, changed) => {
        for (const [end, outward] of [
          [lower, -1e-5],
          [upper, 1e-5],
        ]) {
          const step = outward * (1 + Math.abs(end));
          if (!Number.isFinite(end)) expect(stays(changed(Math.sign(end) * 1e3))).toBe(true);
          else
            expect([stays(changed(end - step)), stays(changed(end + step))]).toEqual([true, false]);
        }
      };
      for (const [col, lower] of ranging.costLower.entries())
        expectEnds(lower, ranging.costUpper[col], (cost) => ({
          ...model,
          cost: model.cost.with(col, cost),
        }));
      for (const [row, lower] of ranging.rightSideLower.entries())
        expectEnds(lower, ranging.rightSideUpper[row], (side) => withSide(model, row, side));
    }
  });

  test("refuses a basis that is not optimal", () => {
    const slacks = { colStatus: new Uint8Array(6), rowStatus: new Uint8Array(4).fill(1) };
    expect(() => computeRanging(genericLp(1), slacks)).toThrow("needs an optimal basis");
  });
});

describe("an infeasible set", () => {
  function withOnly(model, conflicts) {
    const kept = { ...model, cost: model.cost.map(() => 0) };
    for (const field of ["colLower", "colUpper", "rowLower", "rowUpper"])
      kept[field] = model[field].map(() => (field.endsWith("Lower") ? -INF : INF));
    for (const { kind, index, side, bound } of conflicts)
      kept[`${kind.slice(0, 3)}${side === "lower" ? "Lower" : "Upper"}`][index] = bound;
    return kept;
  }

  test("is infeasible, and feasible without any one member", () => {
    let found = 0;
    for (let seed = 0; seed < 2500; seed++) {
      const model = randomLp(seed, 12);
      const set = findInfeasibleSet(model);
      expect(set !== undefined).toBe(solveWithHighs(model).status === "infeasible");
      if (!set) continue;
      found++;
      expect(set.isIrreducible).toBe(true);
      expect(solveWithHighs(withOnly(model, set.conflicts)).status).toBe("infeasible");
      for (const k of set.conflicts.keys())
        expect(solveWithHighs(withOnly(model, set.conflicts.toSpliced(k, 1))).status).toBe(
          "optimal",
        );
    }
    expect(found).toBeGreaterThan(200);
  });

  test("names rows and bounds", () => {
    const model = {
      ...denseModel({
        cost: [1, 1],
        bounds: [
          [0, 2],
          [0, 9],
        ],
        rows: [
          [-INF, [0, 1], 8],
          [3, [1], INF],
        ],
      }),
      colNames: ["ovens", "staff"],
      rowNames: ["idle", "orders"],
    };
    expect(findInfeasibleSet(model).conflicts).toEqual([
      { kind: "row", index: 1, name: "orders", side: "lower", bound: 3 },
      { kind: "column", index: 0, name: "ovens", side: "upper", bound: 2 },
    ]);
  });
});
