import { awkwardModel, denseModel, randomLp } from "@lp/test-support";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readMps, writeMps } from "../src/index.js";

test("free MPS reads back exactly, names included", () => {
  const property = fc.property(fc.nat(), (seed) => {
    const model = awkwardModel(seed);
    expect(readMps(writeMps(model))).toEqual(model);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test("fixed MPS keeps to its columns and reads back", () => {
  const property = fc.property(fc.nat(), (seed) => {
    const model = randomLp(seed);
    model.colNames = Array.from(model.cost, (_, j) => (j % 2 ? `col ${j}` : `a long column ${j}`));
    const bytes = writeMps(model, { format: "fixed" });
    expect(readMps(bytes)).toMatchObject(model);
    const data = Buffer.from(bytes)
      .toString()
      .split("\n")
      .filter((line) => line.startsWith(" "));
    expect(data.filter((line) => !/^ .{2} .{1,8}( {2}.{1,8}( {2}.{1,12})?)?$/.test(line))).toEqual(
      [],
    );
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});

test("keeps a range that no double width gives back", () => {
  const [lower, upper] = [-0.1, 0.10000000000000002];
  expect(lower + (upper - lower)).not.toBe(upper);
  const { rowLower, rowUpper } = readMps(
    writeMps(denseModel({ cost: [1], rows: [[lower, [1], upper]] })),
  );
  expect([rowLower[0], rowUpper[0]]).toEqual([lower, upper]);
});

test("says what it renamed, rounded or cannot keep", () => {
  const model = {
    ...denseModel({ cost: [1 / 3], bounds: [[0, 1e25]] }),
    colNames: ["much too long"],
  };
  const messages = [];
  writeMps(model, { format: "fixed", onWarning: ({ message }) => messages.push(message) });
  expect(messages).toEqual([
    'the name "much too long" is written as C1',
    "0.3333333333333333 is rounded to .33333333333 to fit fixed MPS",
    "the bound 1e+25 will be read as infinite",
  ]);
});

test("keeps crossed column bounds, and refuses crossed row bounds", () => {
  expect(readMps(writeMps(denseModel({ cost: [1], bounds: [[0, -1]] }))).colLower[0]).toBe(0);
  expect(() => writeMps(denseModel({ cost: [1], rows: [[2, [1], 1]] }))).toThrow(
    "row 0 has crossed bounds",
  );
});

test("can say the sense in a comment", () => {
  const bytes = writeMps(denseModel({ cost: [1], sense: "maximize" }), { sense: "comment" });
  expect(Buffer.from(bytes).toString()).not.toContain("OBJSENSE");
  expect(readMps(bytes).sense).toBe("maximize");
});

test("keeps names like RHS and BOUND, and gives its sets others", () => {
  const model = {
    ...denseModel({ cost: [1], offset: 2, bounds: [[1, 5]], rows: [[1, [1], 3]] }),
    objectiveName: "RHS",
    rowNames: ["RANGE"],
    colNames: ["BOUND"],
  };
  expect(Buffer.from(writeMps(model)).toString()).toMatch(
    /RHS1 +RHS +-2\n.*RAN1 +RANGE +2\n.*LO BOU1 +BOUND +1\n/s,
  );
});

test("writes a semi-integer as SI, and says who refuses that", () => {
  const messages = [];
  const model = denseModel({ cost: [1], bounds: [[2, 7]], integrality: [3] });
  const bytes = writeMps(model, { onWarning: ({ message }) => messages.push(message) });
  expect(Buffer.from(bytes).toString()).toMatch(/\n SI BOUND +C1 +7\n/);
  expect(messages).toEqual([expect.stringContaining("which Cbc refuses")]);
});
