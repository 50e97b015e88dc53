import { readFileSync } from "node:fs";
import { denseModel, SAMPLE_SOLUTIONS } from "@lp/test-support";
import { expect, test } from "vitest";
import { readSolution, writeSolution } from "../src/index.js";

const names = { colNames: ["end", "# two\nlines"], rowNames: [""] };
const model = { ...denseModel({ cost: [1, 1], rows: [[0, [1, 1], 1]] }), ...names };
const listing = Buffer.from(writeSolution(model, SAMPLE_SOLUTIONS[0])).toString();

test.each(SAMPLE_SOLUTIONS)("a solution that is $status reads back exactly", (solution) => {
  expect(readSolution(writeSolution(model, solution)).solution).toEqual(solution);
});

test("keeps any name, and reads Windows text", () => {
  expect(
    readSolution(Buffer.from(`\ufeff${listing.replaceAll("\n", "\r\n")}`, "utf16le")),
  ).toMatchObject(names);
});

test("refuses a listing that is cut short anywhere", () => {
  for (let length = 0; length < listing.length - 1; length++) {
    expect(() => readSolution(listing.slice(0, length))).toThrow(
      expect.objectContaining({ name: "ParseError" }),
    );
  }
});

test("refuses a newer version, and a solution of another model", () => {
  expect(() => readSolution(listing.replace("lp-solution 1", "lp-solution 3"))).toThrow(
    "version 3",
  );
  expect(() => writeSolution(denseModel({ cost: [1] }), SAMPLE_SOLUTIONS[0])).toThrow(
    "has 2 entries, not 1",
  );
});

// The fixture must open in every release. Never write it again.
test("only a numerical failure that holds a solution needs version 2", () => {
  const failure = { status: "numerical-failure", reason: "a node failed", iterations: 9, nodes: 4 };
  const point = { objective: 2.5, colValue: Float64Array.of(1, 0.5), rowValue: Float64Array.of(3) };
  const shape = denseModel({ cost: [2, 1], rows: [[0, [2, 2], 3]] });
  const versions = [failure, { ...failure, ...point }].map(
    (solution) => Buffer.from(writeSolution(shape, solution)).toString().split("\n")[0],
  );
  expect(versions).toEqual(["lp-solution 1", "lp-solution 2"]);
  const stored = readFileSync(new URL("fixtures/listing-v2.txt", import.meta.url));
  expect(readSolution(stored).solution).toEqual({ ...failure, ...point });
});
