import { spawnSync } from "node:child_process";
import { readDit } from "@lp/ditio";
import { isFeasiblePoint, isWithinTolerance, measureResiduals } from "@lp/model";
import { readMps, readSolution, writeMps } from "@lp/mps";
import { denseModel, highs } from "@lp/test-support";
import { describe, expect, test } from "vitest";
import { PLANT, PLANT_MPS, UNBOUNDED_MPS, workspace } from "./workspace.js";

const INF = Infinity;
const MAXIMIZED = {
  ...PLANT,
  sense: "maximize",
  offset: -5,
  cost: PLANT.cost.map((cost) => -cost),
};
const INTEGER = {
  ...PLANT,
  rowLower: PLANT.rowLower.with(0, 12),
  integrality: Uint8Array.of(1, 1, 1, 0, 0, 0),
};
/** Its only point has ten digits, which its first row cancels. */
const DELICATE = denseModel({
  cost: [1, 1],
  rows: [
    [1, [7, -3], 1],
    [1e7, [1, 3], 1e7],
  ],
});

function presolved(model, options = "") {
  const space = workspace({ "1.mps": writeMps(model) });
  expect(space.run(`presolve 1.mps -action act -mps_out r.mps${options}`).status).toBe(0);
  return space;
}

test("the example of the paper's C.5", () => {
  const space = workspace({ "1.mps": PLANT_MPS });
  for (const line of [
    "presolve 1.mps -action act -dit_out 1.dit",
    "simplex -presolve off -dit_in 1.dit -dit_sol sol",
    "postsolv sol -action act -txt_sol 1.sol -mps_lp 1.mps",
  ])
    expect(space.run(line)).toMatchObject({ status: 0, stderr: "" });
  expect(readDit(space.bytes("1.dit")).rowNames).toEqual(["iron", "carbon", "a_long_row_name"]);
  const { solution } = readSolution(space.bytes("1.sol"));
  expect(solution).toMatchObject({ objective: expect.closeTo(39, 9), basis: expect.anything() });
  expect(isWithinTolerance(measureResiduals(PLANT, solution))).toBe(true);
});

test("presolve says why each row went, and keeps integer markers", () => {
  const space = workspace({ "1.mps": writeMps(INTEGER) });
  const { stdout } = space.run(
    "presolve 1.mps -mode sr -mode fdr -v high -mps_out r.mps -mps_format fixed",
  );
  expect(stdout).toContain(
    'singleton-row: row "shift" has one entry left, so it is only a bound on column "crew"',
  );
  expect(readMps(space.bytes("r.mps")).integrality.slice(0, 4)).toEqual(Uint8Array.of(1, 1, 1, 0));
});

test.each([
  [3, 'infeasible: row "iron"', writeMps({ ...PLANT, rowLower: PLANT.rowLower.with(0, 99) })],
  [4, "unbounded-or-infeasible: column", UNBOUNDED_MPS],
])("presolve exits with %i and writes nothing: %s", (status, reason, model) => {
  const space = workspace({ model });
  expect(space.run("presolve model -action act")).toMatchObject({
    status,
    stderr: expect.stringContaining(reason),
  });
  expect(space.list()).toEqual(["model"]);
});

describe("postsolv", () => {
  const solved = () => {
    const space = presolved(PLANT);
    space.run("simplex r.mps -txt_sol sol -dit_sol dit");
    return space;
  };

  test("refuses a log that is cut short or of another model", () => {
    const space = solved();
    space.write("cut", space.text("act").slice(0, -40));
    space.write("2.mps", writeMps({ ...PLANT, colUpper: PLANT.colUpper.with(0, 8) }));
    expect(space.run("postsolv sol -action cut")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^cut:\d+: .*cut short/),
    });
    expect(space.run("postsolv sol -action act -mps_lp 2.mps")).toMatchObject({
      status: 1,
      stderr: "act: the log is not of 2.mps: they differ in the column bounds\n",
    });
  });

  test("refuses a solution of another model, even one of the same size", () => {
    const space = solved();
    space.write("2.mps", writeMps({ ...PLANT, cost: PLANT.cost.with(1, 3.5) }));
    space.run("presolve 2.mps -action other");
    space.run("simplex 1.mps -dit_sol whole");
    space.write("renamed", space.text("sol").replace("scrap", "slag"));
    expect(space.run("postsolv dit -action other").stderr).toContain("it states the objective");
    expect(space.run("postsolv whole -action act").stderr).toContain(
      "has 6 columns, but the reduced model of the action log has 3",
    );
    expect(space.run("postsolv renamed -action act").stderr).toContain('has the column "slag"');
    expect(space.run("postsolv 1.mps -action act").stderr).toContain("not a solution of");
  });

  test("reports an infeasibility over 1e-8 and still writes the solution", () => {
    const space = solved();
    space.write("off", space.text("sol").replace(/(ore +lower +)0/, "$1-1e-7"));
    expect(space.run("postsolv off -action act -json_sol out")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('column "ore" is 1e-7 below its lower bound'),
    });
    expect(space.json("out").values.ore).toBe(-1e-7);
  });
});

/** Each solves r.mps and leaves the file sol. */
const withHighs = (pretty) => (space) => {
  const solver = highs.createModel();
  solver.options.set({ output_flag: false });
  solver.readModel({ format: "mps", data: space.bytes("r.mps") });
  solver.run();
  space.write("sol", solver.exportSolution(pretty));
  solver.dispose();
};
const withProgram =
  (line, maximize) =>
  (space, { sense }) =>
    space.run(line.replace("r.mps", sense === "maximize" ? `r.mps ${maximize}` : "r.mps"));

const SOLVERS = [
  { name: "HiGHS", solve: withHighs(false), gives: "basis", solvesIntegers: true },
  {
    name: "HiGHS, pretty",
    solve: withHighs(true),
    solvesIntegers: true,
    hint: "write_solution_style=0",
  },
  {
    name: "clp",
    solve: withProgram("clp r.mps -solve -solution sol", "-max"),
    hint: "-saveSolution",
  },
  {
    name: "clp, all",
    solve: withProgram("clp r.mps -solve -printingOptions all -solution sol", "-max"),
    gives: "rowDual",
  },
  {
    name: "clp, binary",
    solve: withProgram("clp r.mps -solve -saveSolution sol", "-max"),
    gives: "rowDual",
  },
  {
    name: "cbc",
    solve: withProgram("cbc r.mps -solve -solution sol", "-max"),
    solvesIntegers: true,
  },
  {
    name: "glpsol",
    solve: withProgram("glpsol --freemps r.mps -w sol", "--max"),
    gives: "basis",
    solvesIntegers: true,
  },
  {
    name: "glpsol, interior",
    solve: withProgram("glpsol --interior --freemps r.mps -w sol", "--max"),
  },
  {
    name: "glpsol, report",
    solve: withProgram("glpsol --freemps r.mps -o sol", "--max"),
    solvesIntegers: true,
    hint: "-w in place of -o",
  },
];

for (const { name, solve, gives, solvesIntegers, hint } of SOLVERS) {
  const program = name.split(",")[0];
  const isMissing =
    program !== "HiGHS" && spawnSync(program, ["--help"], { input: "" }).error !== undefined;

  describe.skipIf(isMissing)(`around ${name}${isMissing ? " (not installed)" : ""}`, () => {
    function cycle(model, mode = "all") {
      const space = presolved(
        model,
        ` -mode ${mode}${program === "glpsol" ? " -mps_sense comment" : ""}`,
      );
      solve(space, model);
      const run = space.run("postsolv sol -action act -mps_lp 1.mps -txt_sol out");
      return {
        ...run,
        solution: space.list().includes("out")
          ? readSolution(space.bytes("out")).solution
          : undefined,
      };
    }

    test.each([
      ["a minimum", PLANT, 39],
      ["a maximum", MAXIMIZED, -39],
      ...(solvesIntegers ? [["an integer optimum", INTEGER, 39]] : []),
    ])("recovers %s", (_, model, objective) => {
      const { status, stderr, solution } = cycle(model);
      expect(status, stderr).toBe(0);
      expect(solution.objective).toBeCloseTo(objective, 5);
      expect(isFeasiblePoint(model, solution.colValue)).toBe(true);
      expect(isWithinTolerance(measureResiduals(model, solution))).toBe(true);
      if (gives && !model.integrality) expect(solution[gives]).toBeDefined();
    });

    if (!name.includes("interior")) {
      test("recovers a model that presolve solved whole", () => {
        const { status, stderr, solution } = cycle(
          denseModel({ cost: [2], rows: [[3, [1], INF]] }),
        );
        expect([status, solution?.objective], stderr).toEqual([0, 6]);
      });
    }

    if (hint) {
      test("names the option that gives more digits", () => {
        expect(cycle(DELICATE, "min")).toMatchObject({
          status: 6,
          stderr: expect.stringMatching(new RegExp(`too few digits for a feasible.*${hint}`)),
        });
      });
    }

    if (name === "clp, binary") {
      test("notices that Clp minimized a maximization", () => {
        const space = presolved(MAXIMIZED);
        solve(space, PLANT);
        expect(space.run("postsolv sol -action act")).toMatchObject({
          status: 1,
          stderr: expect.stringContaining("need -max"),
        });
      });
    }
  });
}
