import { expect, test } from "vitest";
import { findCrossedBounds, ModelError, validateBasis, validateModel } from "../src/index.js";
import { mill } from "./mill.js";

test("accepts a model that went through structuredClone", () => {
  expect(() => validateModel(structuredClone(mill()))).not.toThrow();
});

const set = (columns, weights) => [
  { type: 1, columns: Int32Array.from(columns), weights: Float64Array.from(weights) },
];

test.each([
  ['column "y" has the cost NaN', (m) => m.cost.set([NaN], 1)],
  ['column "x" has the cost Infinity', (m) => m.cost.set([Infinity])],
  ['column "x" has a bound that is NaN', (m) => m.colUpper.set([NaN])],
  ['row "cap" has a bound that is NaN', (m) => m.rowLower.set([NaN], 1)],
  ['column "x" has the coefficient NaN in row "cap"', (m) => m.matrix.value.set([NaN], 1)],
  ['column "x" has two entries in row "need"', (m) => m.matrix.index.set([0, 0])],
  ['column "y" has an entry in row 2 of 2 rows', (m) => m.matrix.index.set([2], 2)],
  ['column "y" ends before it starts', (m) => m.matrix.start.set([1], 2)],
  ['column "y" ends at entry 9, but 3 are stored', (m) => m.matrix.start.set([9], 2)],
  ["matrix.start begins with 1", (m) => m.matrix.start.set([1])],
  ["rowUpper has 1 entries, not 2", (m) => Object.assign(m, { rowUpper: Float64Array.of(1) })],
  ["cost must be of type Float64Array", (m) => Object.assign(m, { cost: [2, 3] })],
  ["colNames[1] is not a string", (m) => Object.assign(m, { colNames: ["x", 7] })],
  ['sense is "max"', (m) => Object.assign(m, { sense: "max" })],
  ['sense is "\\u009b2J"', (m) => Object.assign(m, { sense: "\u009b2J" })],
  ["offset is NaN", (m) => Object.assign(m, { offset: NaN })],
  ["unknown integrality 4", (m) => Object.assign(m, { integrality: Uint8Array.of(0, 4) })],
  ["an object with a matrix", (m) => Object.assign(m, { matrix: undefined })],
  ["has a column twice", (m) => Object.assign(m, { sets: set([0, 0], [1, 2]) })],
  ["strictly increasing", (m) => Object.assign(m, { sets: set([0, 1], [2, 2]) })],
])("refuses: %s", (message, damage) => {
  const model = mill();
  damage(model);
  expect(() => validateModel(model)).toThrow(ModelError);
  expect(() => validateModel(model)).toThrow(message);
});

test("an error carries its place, and numbers it if there are no names", () => {
  const model = { ...mill(), colNames: undefined, cost: Float64Array.of(0, NaN) };
  const place = { kind: "column", index: 1 };
  expect(() => validateModel(model)).toThrow(
    expect.objectContaining({ message: "column 1 has the cost NaN", place }),
  );
});

test("crossed bounds are a verdict, not an error", () => {
  const model = { ...mill(), rowLower: Float64Array.of(10, 5) };
  validateModel(model);
  expect(findCrossedBounds(model)).toEqual({ kind: "row", index: 1 });
  expect(findCrossedBounds(mill())).toBeUndefined();
});

test("refuses a basis of another size or with an unknown status", () => {
  const rowStatus = Uint8Array.of(1, 1);
  expect(() => validateBasis(mill(), { colStatus: Uint8Array.of(0), rowStatus })).toThrow(
    "has 1 entries",
  );
  expect(() => validateBasis(mill(), { colStatus: Uint8Array.of(0, 4), rowStatus })).toThrow(
    '"y" has the unknown',
  );
});
