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
  {
    ...yalps,
    integers: null,
    constraints: { need: { min: 10, max: null }, cap: { equal: null, max: 4 } },
  },
  {
    ...jsLpSolver,
    constraints: { need: { min: "1e1", max: "Infinity" }, cap: { max: " 4 " } },
    variables: { ...variables, y: { price: "3.00", need: "+1" } },
  },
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
  [{ ...jsLpSolver, options: { tolerance: "loose" } }, '"tolerance" must be a number'],
  [{ ...jsLpSolver, options: { ints: { x: 1 } } }, '"ints" is not a setting'],
  ...Object.entries({
    integer: ["x"],
    int: "all",
    whole: "x",
    bounds: { x: [0, 1] },
    caps: { y: "none" },
    sense: "max",
    aim: "maximize",
    maximize: true,
    offset: 5,
    extra: "5",
    also: ["x + y >= 12"],
  }).map(([key, value]) => [{ ...yalps, [key]: value }, `"${key}" is not a field`]),
  [
    { ...yalps, constraints: { need: { min: 1, priority: "weak" } } },
    '"priority" of the constraint',
  ],
  [{ ...yalps, constraints: { need: { mni: "1" } } }, '"mni" of the constraint'],
  [{ ...yalps, constraints: { need: { min: "" } } }, "must be a number"],
  [{ ...yalps, variables: { x: { need: null } } }, "must be a finite number"],
  [
    {
      ...yalps,
      variables: [
        [1, {}],
        ["1", {}],
      ],
    },
    "both as a number and as text",
  ],
  [{ ...jsLpSolver, ints: { x: "0" } }, "without quotes"],
  [{ ...jsLpSolver, optimize: { price: "min", need: "max" } }, "several objectives"],
  [{ ...jsLpSolver, direction: "maximize" }, "cannot stand beside"],
  [{ ...jsLpSolver, ints: { z: 1 } }, '"z", which is not a variable'],
  [{ ...jsLpSolver, constraints: { need: { min: 1, weight: -2 } } }, '"weight" of the constraint'],
  [{ ...yalps, objective: "Price " }, 'is "Price ", which no variable has'],
  [{ ...yalps, direction: "min" }, '"minimize" or "maximize"'],
  [{ ...yalps, variables: { x: { need: "1,5" } } }, "must be a finite number"],
  [{ ...yalps, variables: undefined }, "variables must be an object"],
])("refuses what it does not support: %#", (json, message) => {
  expect(() => fromJsonModel(json)).toThrow(ModelError);
  expect(() => fromJsonModel(json)).toThrow(message);
});

test.each([
  ['{\n"constraints": {},\n"sos": 5, "variables": {}}', 'line 3: "sos" is not a field'],
  ['{\n// wood\n"constraints": {}}', "line 2: JSON has no comments"],
  ['{"constraints": {\n"a": {},\n"a": {}}}', "line 3"],
  ['{\n"constraints": {,}}', "line 2"],
  [`{"variables": ${"[".repeat(100_000)}`, "64"],
])("names the line of a fault in text: %#", (text, message) => {
  expect(() => readJsonModel(text)).toThrow(ParseError);
  expect(() => readJsonModel(text)).toThrow(message);
});

test("takes numbers as names", () => {
  const model = fromJsonModel({
    objective: 0,
    constraints: new Map([[1, { max: 4 }]]),
    variables: [
      [
        7,
        [
          [0, 3],
          [1, 2],
        ],
      ],
      [8, { 1: 5 }],
    ],
    integers: [8],
  });
  expect(model).toMatchObject({
    colNames: ["7", "8"],
    rowNames: ["1"],
    cost: Float64Array.of(3, 0),
    matrix: { value: Float64Array.of(2, 5) },
    integrality: Uint8Array.of(0, 1),
  });
});

test("optimizes a variable, unless a coefficient has its name", () => {
  expect([...fromJsonModel({ ...jsLpSolver, optimize: "y" }).cost]).toEqual([0, 1]);
  const both = { x: { y: 5 }, y: {} };
  expect([...fromJsonModel({ ...jsLpSolver, optimize: "y", variables: both }).cost]).toEqual([
    5, 0,
  ]);
});

function warningsOf(json, options = {}) {
  const warnings = [];
  const onWarning = ({ message }) => warnings.push(message);
  expect(fromJsonModel(json, { ...options, onWarning })).toEqual(fromJsonModel(jsLpSolver));
  return warnings;
}

test.each(
  Object.entries({
    background: "https://example.org/?page=2",
    expects: { feasible: true, x: 4, result: 26 },
    _timeout: 50,
    $schema: "model.json",
    reviewedBy: ["Ann", { team: "planning" }],
  }),
)("ignores the descriptive field %s, with a warning", (key, value) => {
  expect(warningsOf({ ...jsLpSolver, [key]: value })).toEqual([`the field "${key}" is ignored`]);
});

test("warns of a constraint's remark, and of a bound among coefficients", () => {
  const json = {
    ...jsLpSolver,
    constraints: { ...constraints, cap: { max: 4, unit: "t" } },
    variables: { ...variables, y: { ...variables.y, max: 3 } },
  };
  expect(warningsOf(json)).toEqual([
    'the field "unit" is ignored',
    '"max" of the variable "y" names no constraint, so it has no effect',
  ]);
});

test.each([
  [{ options: { timeout: 1500, tolerance: 0.05 } }, { timeLimit: 1.5, relativeGap: 0.05 }],
  [{ timeout: "200", tolerance: 0 }, { timeLimit: 0.2 }],
  [
    { timeout: 1, tolerance: 0.1, options: { timeout: 2000, tolerance: 0.2 } },
    { timeLimit: 2, relativeGap: 0.1 },
  ],
  [{ options: { timeout: null } }, {}],
])("hands over the settings %j", (fields, expected) => {
  const given = [];
  const onSettings = (settings) => given.push(settings);
  expect(warningsOf({ ...jsLpSolver, ...fields }, { onSettings })).toEqual([]);
  expect(given).toEqual([expected]);
});

test("warns of the settings that no one takes", () => {
  expect(
    warningsOf({ ...jsLpSolver, options: { useMIRCuts: true, maxPivots: 5, timeout: 9 } }),
  ).toEqual(['the setting "useMIRCuts" is ignored (and 2 more like it)']);
});
