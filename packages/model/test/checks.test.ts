import { expect, test } from "vitest";
import {
  isFeasiblePoint,
  isImprovingRay,
  isWithinTolerance,
  measureResiduals,
  provesInfeasible,
} from "../src/index.js";
import { mill } from "./mill.js";

const of = (...values) => Float64Array.from(values);
const basis = (colStatus, rowStatus) => ({
  colStatus: Uint8Array.from(colStatus),
  rowStatus: Uint8Array.from(rowStatus),
});
const optimum = {
  colValue: of(4, 6),
  rowValue: of(10, 4),
  colDual: of(0, 0),
  rowDual: of(3, -1),
  basis: basis([1, 1], [0, 2]),
};

test("an optimum has no residual, in either sense", () => {
  const none = { primal: 0, dual: 0, basis: 0 };
  expect(measureResiduals(mill(), optimum)).toEqual(none);
  const maximized = { ...mill(), sense: "maximize", cost: of(-2, -3) };
  expect(measureResiduals(maximized, { ...optimum, rowDual: of(-3, 1) })).toEqual(none);
  expect(measureResiduals({ ...mill(), sense: "maximize" }, optimum).dual).toBeGreaterThan(0.5);
});

test.each([
  ["a broken row", "primal", { colValue: of(4, 5), rowValue: of(9, 4) }],
  ["a broken bound", "primal", { colValue: of(-1, 11), rowValue: of(10, -1) }],
  ["activities that are not A x", "primal", { rowValue: of(10, 3) }],
  ["reduced costs that are not c − Aᵀy", "dual", { colDual: of(0, 1) }],
  ["a dual on a slack row", "dual", { colValue: of(3, 7), rowValue: of(10, 3) }],
  ["a row marked at the wrong bound", "basis", { basis: basis([1, 1], [2, 2]) }],
  ["too many basic variables", "basis", { basis: basis([1, 1], [1, 2]) }],
])("finds %s", (_, residual, change) => {
  expect(measureResiduals(mill(), { ...optimum, ...change })[residual]).toBeGreaterThan(0.05);
});

test("NaN never passes, and a wrong length is an error", () => {
  for (const field of ["colValue", "rowValue", "colDual", "rowDual"]) {
    expect(isWithinTolerance(measureResiduals(mill(), { ...optimum, [field]: of(NaN, 0) }))).toBe(
      false,
    );
  }
  expect(() => measureResiduals(mill(), { colValue: of(1) })).toThrow(
    "colValue has 1 entries, not 2",
  );
});

test("accepts only a true proof of infeasibility", () => {
  const short = { ...mill(), colUpper: of(Infinity, 5) };
  expect(provesInfeasible(short, of(1, -1))).toBe(true);
  for (const ray of [of(-1, 1), of(1, 0), of(0, 0), of(1)])
    expect(provesInfeasible(short, ray)).toBe(false);
  expect(provesInfeasible({ ...mill(), colUpper: of(Infinity, 6) }, of(1, -1))).toBe(false);
});

test("accepts only a direction that improves and meets no bound", () => {
  const maximized = { ...mill(), sense: "maximize" };
  expect(isImprovingRay(maximized, of(0, 1))).toBe(true);
  for (const ray of [of(1, 0), of(-1, 1), of(0, 0)])
    expect(isImprovingRay(maximized, ray)).toBe(false);
  expect(isImprovingRay(mill(), of(0, 1))).toBe(false);
});

test("a feasible point respects integers, semicontinuous columns and sets", () => {
  const integer = { ...mill(), integrality: Uint8Array.of(1, 0) };
  expect([of(3, 7.5), of(3.5, 7)].map((x) => isFeasiblePoint(integer, x))).toEqual([true, false]);
  const semi = { ...mill(), integrality: Uint8Array.of(2, 0), colLower: of(2, 0) };
  expect([of(0, 10), of(1, 10), of(2, 10)].map((x) => isFeasiblePoint(semi, x))).toEqual([
    true,
    false,
    true,
  ]);
  const ordered = {
    ...mill(),
    sets: [{ type: 1, columns: Int32Array.of(0, 1), weights: of(1, 2) }],
  };
  expect([of(0, 10), of(1, 10)].map((x) => isFeasiblePoint(ordered, x))).toEqual([true, false]);
});

test("a small coefficient is not taken for the noise of a ray", () => {
  // x + 1e-12 y ≥ 10 with x ≤ 4 holds for a large y, and x + 1e-12 y ≤ 10 bounds y.
  const model = mill();
  model.matrix.value[2] = 1e-12;
  expect(provesInfeasible(model, Float64Array.of(1, -1))).toBe(false);
  const capped = { ...model, sense: "maximize", rowUpper: Float64Array.of(10, 4) };
  expect(isImprovingRay(capped, Float64Array.of(0, 1))).toBe(false);
});
