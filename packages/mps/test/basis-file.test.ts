import { denseModel } from "@lp/test-support";
import { expect, test } from "vitest";
import { readBasis, writeBasis } from "../src/index.js";

const model = {
  ...denseModel({
    cost: [1, 1, 1, 1, 1],
    bounds: [
      [0, 9],
      [0, 9],
      [-Infinity, Infinity],
      [0, 9],
      [0, 9],
    ],
    rows: [
      [0, [1], 5],
      [0, [0, 1], 5],
      [0, [0, 0, 0, 1], 5],
    ],
  }),
  colNames: ["a", "b b", "c", "d", "e"],
  rowNames: ["r", "s", "t"],
};
const basis = { colStatus: Uint8Array.of(1, 2, 3, 1, 0), rowStatus: Uint8Array.of(2, 1, 0) };

test("writes the standard format and reads it back", () => {
  const bytes = writeBasis(model, basis);
  expect(Buffer.from(bytes).toString()).toMatch(/\n XU a +r\n UL C2 +_dummy_\n XL d +t\nENDATA\n$/);
  expect(readBasis(bytes, model)).toEqual(basis);
});

test("reads fixed columns with the model's own names", () => {
  expect(
    readBasis("NAME\n XU a         r\n UL b b\n XL d         t\n LL e\nENDATA", model),
  ).toEqual(basis);
});

test.each([
  ['line 2: the model has no column named "z"', "NAME\n UL z\nENDATA"],
  ['line 3: the row "r" is named twice', "NAME\n XU a r\n XU d r\nENDATA"],
  ["line 2: the name of a row is missing", "NAME\n XU a\nENDATA"],
  ["no ENDATA", "NAME\n XU a r\n"],
  ['the solve ended as "infeasible"', writeBasis(model, "infeasible")],
])("refuses: %s", (message, input) => {
  expect(() => readBasis(input, model)).toThrow(message);
});

test.each([
  ["BS e", 0],
  ["BS e _dummy_ 1.5", 0],
  ["BS e _dummy_ 8.5", 2],
])("the line %s puts its column at the nearer bound, as the basis is full", (line, status) => {
  expect(readBasis(`NAME\n XU a r\n UL C2\n XL d t\n BS c\n ${line}\nENDATA`, model)).toEqual({
    ...basis,
    colStatus: basis.colStatus.with(4, status),
  });
});

test("reads a stored basis that spells a name which is now replaced", () => {
  const named = { ...model, colNames: ["name", "name", "C1", "x y", "C4"] };
  expect(readBasis("NAME\n XU name r\n UL C2\n XL _0 t\nENDATA", named)).toEqual(basis);
  expect(readBasis(writeBasis(named, basis), named)).toEqual(basis);
});
