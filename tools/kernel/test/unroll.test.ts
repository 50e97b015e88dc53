import { expect, test } from "vitest";
import { unrollMarkedLoops } from "../src/unroll.js";

const run = (code, size) => new Function("size", `const seen = []; ${code}; return seen;`)(size);

test.each([
  ["a plain body", "// unroll\nfor (let k = 0; k < size; k++) seen.push(k);"],
  [
    "continue and break",
    "// unroll 3\nfor (let k = 0; k < size; k++) { if (k % 3 === 1) continue; if (k > 8) break; const twice = 2 * k; seen.push(twice); }",
  ],
  [
    "a body that moves its own counter and end",
    "let end = size;\n// unroll\nfor (let k = 0; k < end; k++) { if (k % 2) { end--; k++; } seen.push(k, end); }",
  ],
  [
    "no update, inside another loop",
    "for (const step of [1, 2]) {\n// unroll 8\nfor (let k = size; k > 0; ) seen.push((k -= step));\n}",
  ],
])("keeps the meaning of %s for any number of trips", (_, code) => {
  const unrolled = unrollMarkedLoops(code);
  expect(unrolled.split("seen.push").length).toBeGreaterThan(3);
  expect(unrollMarkedLoops(unrolled)).toBe(unrolled);
  for (let size = 0; size < 20; size++) expect(run(unrolled, size)).toEqual(run(code, size));
});

test.each([
  ["not followed by a for loop", "// unroll\nwhile (true) {}"],
  ["ArrowFunctionExpression", "// unroll\nfor (let k = 0; k < 3; k++) later(() => k);"],
  ["ForStatement", "// unroll\nfor (;;) for (;;) {}"],
])("refuses: %s", (message, code) => {
  expect(() => unrollMarkedLoops(code)).toThrow(message);
});
