import { describe, expect, test } from "vitest";
import { readLp } from "../src/index.js";

const WORDS = `gen bin int semi semis general integer binary binaries generals bound bounds
  st s.t. min max minimum end sos pwl GEN Bin`.split(/\s+/);

/** In each, V is a variable. */
const LAYOUTS = {
  "alone in the objective": "Minimize\n V\nSubject To\n c: V >= 4\nEnd",
  "alone, without rows": "Minimize\n obj: 2 V\nBounds\n V >= 4\nEnd",
  "first in its lines":
    "Maximize\n V - y\nSubject To\n V + y <= 4\n V - 2 y >= 0\n V <= 3\nBounds\n V free\n V <= 9\nEnd",
  "after a line break":
    "Maximize\n y + 2\n V\nSubject To\n c: y +\n V <= 4\n d: y - 3\n V\n >= 0\nEnd",
  "on the right": "Minimize\n y + V\nSubject To\n 3 <= V\n 4 <= y + 2 V\nBounds\n -1 <= V\nEnd",
  "in indented lists":
    "Maximize\n x + y + V\nSubject To\n x <= 4\nGenerals\n V\n x\nSemi-Continuous\n y\n V\nEnd",
  "within a list's line": "Maximize\n x + y + V\nSubject To\n x <= 4\nBinaries\nx V y\nEnd",
  "alone in a list": "Maximize\nx + V\nSubject To\nx <= 4\nGenerals\nV\nEnd",
  "in PuLP's lists":
    "\\* plan *\\\nMaximize\nOBJ: x + y + V\nSubject To\n_C1: x <= 4\nGenerals\nx\nV\ny\nEnd",
  "beside HiGHS's short keywords":
    "max\n obj: +1 x +1 y +1 V\nst\n c: +1 V <= 4\nbounds\n V <= 3\nbin\n x\ngen\n V\n y\nsemi\nend",
  "on one line": "Maximize 2 V + y Subject To V + y <= 4 V <= 3 Bounds V <= 2 Generals V End",
};

describe.each(Object.entries(LAYOUTS))("a variable %s", (_, layout) => {
  const read = (name) => readLp(layout.replaceAll("V", name));
  test("may be named like any keyword", () => {
    const { colNames, ...plain } = read("v");
    for (const word of WORDS) {
      const expected = { ...plain, colNames: colNames.map((name) => (name === "v" ? word : name)) };
      expect(read(word), word).toEqual(expected);
    }
  });
});

test.each([
  "max\n 3 x + 2 y + 1\nst\n - x - y >= -4\n x - y <= 2\nbounds\n -1 <= x <= 3\ngen\n x\nbin\n y\nend",
  "Minimize\nSubject To\n c: x >= 1\n d: 2 <= y + 1\nBounds\n y free\nSOS\n S1:: x:1 y:2\nEnd",
  "min\n obj:\nst\n - x + 2 y >= 1\nend",
  "min\n obj: 5\nst\nbounds\n x <= 1\nbin\ngen\n x\nsemi\nend",
])("a model reads the same on one line: %#", (text) => {
  expect(readLp(text.replaceAll("\n", " "))).toEqual(readLp(text));
});

test("a model on one line", () => {
  expect(readLp("Maximize a + 1 subject to a <= 4 -a <= 2 general a end")).toMatchObject({
    sense: "maximize",
    offset: 1,
    colNames: ["a"],
    rowUpper: Float64Array.of(4, 2),
    integrality: Uint8Array.of(1),
  });
});

test.each([
  [
    "max\nx + y + bin\nst\nx <= 4\ngen\nx\nbin\ny\nend",
    7,
    "could be a variable or begin a section",
  ],
  ["max\nx + y\nst\nx <= 4\nGenerals\nx bin y\nend", 6, "could be a variable or begin a section"],
  ["min\nst\nbounds\nst >= 4\nend", 2, "could be a variable or begin a section"],
  ["min\nx + gen\nst\nc: x >= 2 gen\nend", 4, "right side is one number"],
  ["min x + y st x >= 2 y\n- x >= -4 end", 1, "right side is one number"],
  ["min 3 gen y\nst\ny >= 1\nend", 1, "expected a sign"],
])("refuses to guess: %#", (text, line, cause) => {
  expect(() => readLp(text)).toThrow(new RegExp(`^line ${line}: .*${cause}`));
});
