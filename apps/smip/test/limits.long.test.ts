import { spawnSync } from "node:child_process";
import { existsSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { PLANT_MPS, programPath, workspace } from "./workspace.js";

/** With a small heap, and a minute after which a hang counts as a failure. */
const runCapped = ({ folder }, file, program = "simplex", ...options) =>
  spawnSync(process.execPath, ["--max-old-space-size=96", programPath(program), file, ...options], {
    cwd: folder,
    encoding: "utf8",
    timeout: 60_000,
  });

test.each([
  ["a long line of MPS", () => `NAME\nROWS\n N ${"x".repeat(3e7)}\n`, /^model:3: .*limit of 65536/],
  ["a long word of LP", () => `Minimize\n ${"x".repeat(2e7)}\nEnd\n`, /^model:2: .*limit of 65536/],
  [
    "a long number of LP",
    () => `Minimize\n 1.${"1".repeat(2e7)} x\nEnd\n`,
    /^model:2: .*limit of 65536/,
  ],
  ["a long name of JSON", () => `{"${"x".repeat(2e7)}": 1}`, /^model:1: .*limit of 65536/],
  ["deep JSON", () => `{"variables":${"[".repeat(1e7)}`, /^model:1: .*64/],
  [
    "gzip that expands a thousandfold",
    () => Buffer.concat(Array(200).fill(gzipSync(Buffer.alloc(1e7)))),
    /^model: the gzip data expand past the limit/,
  ],
  [
    "gzip that is cut short",
    () => gzipSync("NAME\n").subarray(0, 12),
    /^model: the gzip data are damaged/,
  ],
  ["blanks without end", () => " ".repeat(2e7), /^model:/],
])("refuses %s", (_, content, message) => {
  const { status, stderr } = runCapped(workspace({ model: content() }), "model");
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  expect(stderr.length).toBeLessThan(300);
});

test("refuses a file that is too large without reading it", () => {
  const space = workspace({ model: "NAME\n" });
  truncateSync(join(space.folder, "model"), 600e6);
  expect(runCapped(space, "model").stderr).toBe("model: the file is over the limit of 500 MB\n");
});

test.skipIf(!existsSync("/dev/zero"))("stops reading input that has no end", () => {
  expect(runCapped(workspace(), "/dev/zero").stderr).toMatch("over the limit of 500 MB");
});

test.each([
  ["line ends", "", "\n"],
  ["blanks", "", " "],
  [
    "a HiGHS table of line ends",
    "Columns\n    Index Status        Lower        Upper       Primal         Dual  Name\n",
    "\r",
  ],
  ["a GLPK report of blanks", "Problem:\nRows:\n", " "],
  ["a Clp listing of blanks", "Optimal - objective value 1\n", " "],
  ["digits", "", "1"],
])("postsolv refuses %s without end", (_, head, filler) => {
  const space = workspace({ model: PLANT_MPS, answer: head + filler.repeat(2e7) });
  space.run("presolve model -action log");
  const { status, stderr } = runCapped(space, "answer", "postsolv", "-action", "log");
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^answer:.{1,300}\n$/)]);
});

test("postsolv refuses a huge index amid the columns of a listing", () => {
  const answer = "Optimal - objective value 1\n 1 a 0 0\n 0 b 0 0\n 2147483648 c 0 0\n 1 d 0 0\n";
  const space = workspace({ model: PLANT_MPS, answer });
  space.run("presolve model -action log");
  expect(runCapped(space, "answer", "postsolv", "-action", "log").stderr).toBe(
    "answer: its columns are not in order, or there is one twice\n",
  );
});
