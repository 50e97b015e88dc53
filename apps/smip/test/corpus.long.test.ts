// Public models with reference answers, from the folder that LP_CORPUS names.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { solveMip } from "@lp/mip";
import { readMps, writeMps } from "@lp/mps";
import { solveLp } from "@lp/simplex";
import { describe, expect, test } from "vitest";

const corpus = process.env.LP_CORPUS;

/** reference.tsv has a line of headings, then a line for each model. */
function models(...wanted) {
  const [headings, ...lines] = readFileSync(join(corpus, "reference.tsv"), "utf8")
    .split("\n")
    .filter(Boolean)
    .map((line) => line.split("\t"));
  const all = lines.map((cells) =>
    Object.fromEntries(headings.map((heading, k) => [heading, cells[k]])),
  );
  return all.filter(({ sets }) => sets.split(",").some((set) => wanted.includes(set)));
}

const load = ({ file }) => readMps(gunzipSync(readFileSync(join(corpus, file))));

function expectReference(solution, { status, objective }, tolerance) {
  expect(solution.status).toBe(status);
  if (status === "optimal")
    expect(Math.abs(solution.objective - objective)).toBeLessThan(
      tolerance * Math.max(1, Math.abs(objective)),
    );
}

if (!corpus) test.skip("the corpus tests need LP_CORPUS", () => {});
else {
  describe("the corpus", () => {
    test.each(models("netlib", "kennington", "infeasible"))("$name is read and solved", (entry) => {
      const model = load(entry);
      expect([model.matrix.rows, model.matrix.cols]).toEqual([
        Number(entry.rows),
        Number(entry.cols),
      ]);
      expectReference(solveLp(model), entry, 1e-6);
    });

    test.each(models("mip"))("$name is solved with its integers", (entry) => {
      expectReference(solveMip(load(entry)), entry, 1e-5);
    });

    test.each(models("small"))("$name is written back and solved by the primal method", (entry) => {
      const model = load(entry);
      expect(readMps(writeMps(model))).toEqual(model);
      expectReference(solveLp(model, { algorithm: "primal", presolve: "off" }), entry, 1e-6);
    });
  });
}
