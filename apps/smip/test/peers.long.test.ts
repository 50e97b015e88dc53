// Random models with awkward names go to each other solver in each format, and its answer comes back.
// PEER_RUNS makes a longer run.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { writeLp } from "@lp/lp-format";
import { solveMip } from "@lp/mip";
import { isFeasiblePoint } from "@lp/model";
import { readBasis, writeBasis, writeMps } from "@lp/mps";
import { presolve } from "@lp/presolve";
import { solveLp } from "@lp/simplex";
import {
  awkwardNames,
  denseModel,
  highs,
  Random,
  randomLp,
  randomMip,
  solveWithHighs,
} from "@lp/test-support";
import { describe, expect, test } from "vitest";
import { readAnswer } from "../src/foreign/read-answer.js";
import { recover } from "../src/foreign/recover.js";
import { foldStandIns, rangesComment, readRanges } from "../src/foreign/stand-ins.js";
import { text } from "./samples.js";
import { workspace } from "./workspace.js";

const RUNS = Number(process.env.PEER_RUNS ?? 80);
const isMissing = (program) =>
  program !== "HiGHS" && spawnSync(program, ["-quit"]).error !== undefined;

/** Those that have an optimum. */
const SOLVED = Array.from({ length: RUNS }, (_, seed) => {
  const plain = seed % 4 ? randomLp(seed) : randomMip(seed, 5, 2);
  return {
    seed,
    model: { ...plain, ...awkwardNames(plain, new Random(seed)) },
    ...solveWithHighs(plain),
  };
}).filter(({ status }) => status === "optimal");

const FORMATS = {
  "free MPS": {
    file: "r.mps",
    glpk: "--freemps",
    write: (model, sense) => writeMps(model, { sense }),
  },
  "fixed MPS": {
    file: "r.mps",
    glpk: "--mps",
    write: (model, sense) => writeMps(model, { sense, format: "fixed" }),
  },
  LP: { file: "r.lp", glpk: "--lp", write: (model) => writeLp(model) },
};

function readByHighs(file, data) {
  const solver = highs.createModel();
  solver.options.set({ output_flag: false, mip_rel_gap: 1e-9 });
  solver.readModel({ format: file.slice(2), data });
  return solver;
}

/** Each solves a file and leaves the file sol. */
const SOLVERS = {
  HiGHS(space, { file }) {
    const solver = readByHighs(file, space.bytes(file));
    solver.run();
    space.write("sol", solver.exportSolution(false));
    solver.dispose();
  },
  clp: (space, { file }, max) => space.run(`clp ${file}${max && " -max"} -solve -saveSolution sol`),
  cbc: (space, { file }, max) =>
    space.run(
      `cbc ${file}${max && " -max"} -preprocess off -solve -printingOptions all -solution sol`,
    ),
  glpsol: (space, { file, glpk }, max) =>
    space.run(`glpsol ${glpk} ${file}${max && " --max"} -w sol`),
};

describe.each(Object.keys(FORMATS))("in %s", (name) => {
  const format = FORMATS[name];
  for (const [program, solve] of Object.entries(SOLVERS)) {
    test.skipIf(isMissing(program))(`${program} finds the optimum, and we recover it`, () => {
      const space = workspace();
      for (const { seed, model, objective } of SOLVED) {
        if (program === "clp" && model.integrality) continue;
        const { model: reduced, log } = presolve(model, { mode: seed % 3 ? "off" : "all+es" });
        const written = format.write(reduced, program === "HiGHS" ? "section" : "comment");
        space.write(format.file, written);
        rmSync(join(space.folder, "sol"), { force: true });
        solve(space, format, model.sense === "maximize" && name !== "LP" ? "max" : "");
        const ranges = readRanges(Buffer.from(rangesComment(reduced)), log);
        const answer = foldStandIns(log, ranges, readAnswer(space.bytes("sol"), reduced.matrix));
        const { solution } = recover(log, answer);
        const context = `seed ${seed}`;
        expect(solution, context).toMatchObject({
          status: "optimal",
          objective: expect.closeTo(objective, 4),
        });
        expect(isFeasiblePoint(model, solution.colValue), context).toBe(true);
        if (!model.integrality && program !== "cbc")
          expect(solution.rowDual, context).toBeDefined();
      }
    });
  }

  test.skipIf(isMissing("cbc"))("Cbc reads sets and semicontinuous columns", () => {
    const space = workspace();
    const plain = denseModel({
      cost: [-3, -2, -1, -9, 3],
      bounds: [
        [0, 4],
        [0, 4],
        [0, 4],
        [2, 3],
        [2, 7],
      ],
      rows: [
        [-Infinity, [1, 1, 1, 4, 0], 7.5],
        [-Infinity, [1, 0, 0, 0, -1], 1],
      ],
      integrality: [0, 0, 0, 2, name === "LP" ? 3 : 2],
    });
    plain.sets = [{ type: 1, columns: Int32Array.of(0, 1), weights: Float64Array.of(1, 2) }];
    for (let seed = 0; seed < RUNS / 4; seed++) {
      const random = new Random(seed);
      const model = { ...plain, ...awkwardNames(plain, random) };
      model.sets = [{ ...plain.sets[0], name: awkwardNames(plain, random).name }];
      space.write(format.file, format.write(model, "section"));
      const { stdout } = space.run(`cbc ${format.file} -preprocess off -solve`);
      expect(
        Number(/Objective value: +(\S+)/.exec(stdout)?.[1]),
        space.text(format.file),
      ).toBeCloseTo(solveMip(plain).objective, 6);
    }
  });

  test("HiGHS reads every kind of column", () => {
    const plain = denseModel({
      cost: [1, 2, 3, 4, 5],
      bounds: [
        [2, 7],
        [2, 7],
        [2, 7],
        [2, 7],
        [0, Infinity],
      ],
      rows: [[1, [1, 1, 1, 1, 1], Infinity]],
      integrality: [0, 1, 2, 3, 1],
    });
    for (let seed = 0; seed < RUNS; seed++) {
      const written = format.write(
        { ...plain, ...awkwardNames(plain, new Random(seed)) },
        "section",
      );
      const solver = readByHighs(format.file, written);
      const { integrality, colLower, colUpper } = solver.getLp("csc");
      solver.dispose();
      expect([[...integrality], colLower, colUpper], text(written)).toEqual([
        [0, 1, 2, 3, 1],
        plain.colLower,
        plain.colUpper,
      ]);
    }
  });
});

test.skipIf(isMissing("clp"))("Clp starts at our basis, and we at its", () => {
  const space = workspace();
  for (const { model: given } of SOLVED.filter(({ model }) => !model.integrality)) {
    const cost = given.sense === "maximize" ? given.cost.map((value) => -value) : given.cost;
    const model = { ...given, cost, sense: "minimize" };
    const basis = writeBasis(model, solveLp(model).basis);
    space.write("r.mps", writeMps(model));
    space.write("ours", basis);
    const { stdout } = space.run("clp r.mps -presolve off -basisI ours -primalS -basisO theirs");
    expect(stdout, text(basis)).toMatch(/Optimal objective \S+ - 0 iterations/);
    expect(
      solveLp(model, { basis: readBasis(space.bytes("theirs"), model) }).iterations,
      space.text("theirs"),
    ).toBe(0);
  }
});
