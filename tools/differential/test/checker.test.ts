import { denseModel } from "@lp/test-support";
import { describe, expect, test } from "vitest";
import { Checker } from "../dist/checker/checker.js";
import { checkFeasibility } from "../dist/checker/feasibility.js";
import { Rational } from "../dist/rational.js";

const INF = Infinity;
const kinds = (faults) => faults.map(({ kind }) => kind);

describe("feasibility", () => {
  const row = (integrality, entries, upper) =>
    denseModel({ cost: entries.map(() => 0), rows: [[-INF, entries, upper]], integrality });
  const column = (kind, bounds) => denseModel({ cost: [0], bounds: [bounds], integrality: [kind] });
  const set = (type) => ({
    ...denseModel({ cost: [0, 0, 0] }),
    sets: [{ type, columns: Int32Array.of(2, 0, 1), weights: Float64Array.of(1, 2, 3) }],
  });

  // Each case has a point that just passes and one that just fails.
  test.each([
    ["fractional integer", column(1, [0, 9]), [3], [3 + 2 ** -51]],
    ["fractional integer", column(3, [2, 9]), [0], [2.5]],
    ["not a number", column(0, [0, INF]), [1e300], [INF]],
    ["not a number", column(0, [0, 1]), [0], []],
    ["missed bound", column(0, [0, 999]), [999.0009], [999.0011]],
    ["missed bound", column(0, [0, 999]), [-0.9e-6], [-1.1e-6]],
    ["missed bound", column(2, [5, 9]), [0], [1e-300]],
    ["missed row", row([0], [1], 999), [999.0009], [999.0011]],
    ["missed row", row([1, 1], [1e8, 0.01], 1e8), [1, 0], [1, 1]],
    ["missed row", row([1, 0], [1e10, 1], 1e10), [1, 0.9e-4], [1, 1.1e-4]],
    ["broken set", set(1), [0, 4, 0], [1e-300, 4, 0]],
    ["broken set", set(2), [1, 0, 1], [0, 1, 1]],
  ])("case %#: %s", (kind, model, good, bad) => {
    expect(checkFeasibility(model, Float64Array.from(good)).faults).toEqual([]);
    expect(kinds(checkFeasibility(model, Float64Array.from(bad)).faults)).toEqual([kind]);
  });
});

describe.each([
  ["minimize", 1],
  ["maximize", -1],
])("answers to %s", (sense, sign) => {
  // Minimize 3x + 2y with x + y ≥ 4.5 and y ≤ 2.5, for whole x: 11, at (2, 2.5).
  const model = denseModel({
    sense,
    cost: [3 * sign, 2 * sign],
    bounds: [
      [0, 9],
      [0, 2.5],
    ],
    rows: [[4.5, [1, 1], INF]],
    integrality: [1, 0],
  });
  const optimum = Rational.of(11 * sign);
  const problem = { model, optimum, hasRoom: false, grids: [undefined, { places: 1 }] };
  const at = (x, y, status = "optimal", bound = 11) => ({
    status,
    bound: sign * bound,
    objective: sign * (3 * x + 2 * y),
    colValue: Float64Array.of(x, y),
    rowValue: Float64Array.of(x + y),
  });
  const judged = (solution, changes = {}, gaps = {}) =>
    kinds(new Checker({ ...problem, ...changes }, gaps).checkSolution(solution));

  test.each([
    [[], at(2, 2.5)],
    [[], at(3, 1.5, "node-limit", -INF)],
    [["not optimal"], at(3, 1.5)],
    [["open gap"], at(2, 2.5, "optimal", 10.9)],
    [["false bound"], at(3, 1.5, "interrupted", 11.000001)],
    [["false bound"], at(3, 1.5, "interrupted", INF)],
    [["not a number"], at(3, 1.5, "interrupted", Number.NaN)],
    [["missed row"], at(4, 0, "numerical-failure")],
    [["better than the optimum"], at(2, 2.499999)],
    [["wrong objective"], { ...at(2, 2.5), objective: sign * 11.00000000001 }],
    [["wrong row value"], { ...at(2, 2.5), rowValue: Float64Array.of(4.50000000001) }],
    [["noise"], at(2, 2.4999999999971)],
    [["noise"], at(5, 2e-16, "node-limit")],
    [["negative zero"], at(5, -0, "node-limit")],
    [["lost point"], { status: "optimal", bound: 11 * sign }],
    [["wrong status", "false bound"], { status: "infeasible", bound: sign * INF }],
    [["wrong status"], { status: "unbounded", bound: -sign * INF }],
  ])("case %#: %j", (expected, solution) => {
    expect(judged(solution)).toEqual(expected);
  });

  test("the gaps decide what is optimal", () => {
    expect(judged(at(2, 2.500002))).toEqual([]);
    expect(judged(at(2, 2.500002), {}, { relativeGap: 0 })).toEqual(["not optimal"]);
  });

  test("room excuses a better point only if it uses the tolerance", () => {
    expect(judged(at(2, 2.499999), { hasRoom: true })).toEqual([]);
    const wrongTruth = { hasRoom: true, optimum: Rational.of(12 * sign) };
    expect(judged(at(2, 2.5), wrongTruth)).toEqual(["better than the optimum"]);
  });

  test("an incumbent may not be lost", () => {
    const checker = new Checker(problem);
    expect(checker.checkKeeps(at(2, 2.5), 11 * sign)).toEqual([]);
    for (const solution of [at(3, 1.5, "node-limit"), { status: "numerical-failure" }])
      expect(kinds(checker.checkKeeps(solution, 11 * sign))).toEqual(["lost point"]);
  });
});

test("a double is taken at its very value", () => {
  const error = Rational.of(0.1).minus(Rational.decimal(1n, 1));
  expect(error.times(Rational.of(5 * 2 ** 55)).toNumber()).toBe(1);
  expect(Rational.of(Number.MIN_VALUE).exceeds(Rational.ZERO)).toBe(true);
});
