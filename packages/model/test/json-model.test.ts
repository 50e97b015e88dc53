import { expect, test } from "vitest";
import { fromJsonModel, ModelError, ParseError, readJsonModel } from "../src/index.js";
import { mill } from "./mill.js";

const constraints = { need: { min: 10 }, cap: { max: 4 } };
const variables = { x: { price: 2, need: 1, cap: 1 }, y: { price: 3, need: 1 } };
const yalps = { direction: "minimize", objective: "price", constraints, variables };
const jsLpSolver = { opType: "min", optimize: "price", constraints, variables };

test.each([
  yalps,
  jsLpSolver,
  { ...yalps, constraints: new Map(Object.entries(constraints)) },
  {
    ...yalps,
    variables: Object.entries(variables).map(([name, of]) => [name, Object.entries(of)]),
  },
])("converts form %#", (json) => {
  expect(fromJsonModel(json)).toEqual({ ...mill(), objectiveName: "price" });
});

test("reads text, and keeps its order of names that look like numbers or built-ins", () => {
  const text = '{"constraints": {}, "variables": {"9": {}, "__proto__": {}, "1": {}}}';
  expect(readJsonModel(text).colNames).toEqual(["9", "__proto__", "1"]);
});

test.each([
  [{ ...jsLpSolver, options: { tolerance: 0.05 } }, '"options" is not a field'],
  [{ ...jsLpSolver, optimize: { price: "min", need: "max" } }, "several objectives"],
  [{ ...jsLpSolver, direction: "maximize" }, "cannot stand beside"],
  [{ ...jsLpSolver, ints: { z: 1 } }, '"z", which is not a variable'],
  [{ ...jsLpSolver, constraints: { need: { min: 1, weight: 2 } } }, '"weight" of the constraint'],
  [{ ...yalps, objective: "Price " }, 'is "Price ", which no variable has'],
  [{ ...yalps, direction: "min" }, '"minimize" or "maximize"'],
  [{ ...yalps, variables: { x: { need: "1" } } }, "must be a finite number"],
  [{ ...yalps, variables: undefined }, "variables must be an object"],
])("refuses what it does not support: %#", (json, message) => {
  expect(() => fromJsonModel(json)).toThrow(ModelError);
  expect(() => fromJsonModel(json)).toThrow(message);
});

test.each([
  ['{\n"constraints": {},\n"timeout": 5}', 'line 3: "timeout" is not a field'],
  ['{"constraints": {\n"a": {},\n"a": {}}}', "line 3"],
  ['{\n"constraints": {,}}', "line 2"],
  [`{"variables": ${"[".repeat(100_000)}`, "64"],
])("names the line of a fault in text: %#", (text, message) => {
  expect(() => readJsonModel(text)).toThrow(ParseError);
  expect(() => readJsonModel(text)).toThrow(message);
});
