import { spawnSync } from "node:child_process";
import { readSolution } from "@lp/mps";
import { describe, expect, test } from "vitest";
import { INFEASIBLE_MPS, workspace } from "./workspace.js";

/** Its optimum is 7, at 1 and 2, where the rows' duals are 1 and 1. */
const FEED = JSON.stringify({
  optimize: "price",
  constraints: { bulk: { min: 3 }, "raw fat": { min: 4 } },
  variables: {
    "oat bran": { price: 3, bulk: 1, "raw fat": 2 },
    rye: { price: 2, bulk: 1, "raw fat": 1 },
  },
});

function recovered(answer) {
  const space = workspace({ model: FEED, answer, out: "old" });
  space.run("presolve model -mode off -action log");
  const run = space.run("postsolv answer -action log -txt_sol out -json_sol json -dit_sol dit");
  const isWritten = space.text("out") !== "old";
  return { ...run, files: space.list(), ...(isWritten && readSolution(space.bytes("out"))) };
}

const highsFile = (oats, fat, basis, status = "Optimal") => `Model status
${status}

# Primal solution values
Feasible
Objective 7
# Columns 2
${oats} 1
rye 2
# Rows 2
bulk 3
${fat} 4

# Dual solution values
Feasible
# Columns 2
${oats} 0
rye 0
# Rows 2
bulk 1
${fat} 1

# Basis
${basis}`;
const OLD_BASIS = "HiGHS v1\nValid\n# Columns 2\n1 1 \n# Rows 2\n0 0 \n";
const NEW_BASIS = "HiGHS_basis_file v2\nValid\n# Columns 2\nC1 1\nrye 1\n# Rows 2\nbulk 0\nR2 0\n";
const RANGING =
  "\n# Ranging\nValid\nObjective 7\n\n# Cost ranging\nC1 6 2 4 8\nrye 6 1.5 3 9\n\n# Bound ranging\n# Columns\n";

test.each([
  ["up to 1.11", highsFile("C1", "R2", OLD_BASIS)],
  ["with ranging", highsFile("C1", "R2", NEW_BASIS + RANGING)],
  ["with blanks in names", highsFile("oat bran", "raw fat", OLD_BASIS + RANGING)],
  ["with underscores for blanks", highsFile("oat_bran", "raw_fat", NEW_BASIS)],
  ["with blanks removed", highsFile("oatbran", "rawfat", NEW_BASIS)],
])("reads a solution of HiGHS %s", (_, answer) => {
  expect(recovered(answer)).toMatchObject({
    status: 0,
    stderr: "",
    colNames: ["oat bran", "rye"],
    solution: {
      objective: 7,
      rowDual: Float64Array.of(1, 1),
      basis: { colStatus: Uint8Array.of(1, 1), rowStatus: Uint8Array.of(0, 0) },
    },
  });
});

const coinFile = (verdict, oats, rye, rows = "") =>
  `${verdict} - objective value ${3 * oats + 2 * rye}\n${rows} 0 oatbran ${oats} 0\n 1 rye ${rye} 0\n`;
/** Counts, the objective, then the rows' values and duals, and the columns'. */
const coinBinary = (...numbers) =>
  Buffer.concat(
    [Int32Array.of(2, 2), Float64Array.from(numbers)].map(({ buffer }) => Buffer.from(buffer)),
  );

describe("no verdict is passed on that the check contradicts", () => {
  test.each([
    ["optimal", coinFile("Optimal", 1, 1)],
    ["stopped", coinFile("Stopped on time", 1, 1)],
    ["without a status", coinBinary(0.5, 2, 3, 1, 1, 1, 1, 0, 0)],
  ])("an infeasible point that is %s is written nowhere", (_, answer) => {
    const { status, stdout, stderr, files, solution } = recovered(answer);
    expect([status, files, solution]).toEqual([6, ["answer", "log", "model", "out"], undefined]);
    expect(stderr).toMatch(/row "bulk" is 1 below.*json: not written/s);
    expect(stdout).not.toContain("optimal");
  });

  test.each([
    ["that the duals refute", coinFile("Optimal", 0, 4, " 0 bulk 4 1\n 1 rawfat 4 1\n")],
    ["that no one claims and the duals miss", coinBinary(7, 3, 4, 1.0003, 1, 1, 2, 0, 0)],
  ])("an optimum %s is only a feasible solution", (_, answer) => {
    expect(recovered(answer)).toMatchObject({ status: 5, solution: { status: "interrupted" } });
  });

  test("infeasible is refused if its values are feasible", () => {
    expect(recovered(coinFile("Infeasible", 1, 1)).status).toBe(3);
    expect(recovered(coinFile("Infeasible", 1, 2))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("its values are feasible"),
    });
  });

  test.skipIf(spawnSync("cbc", ["-quit"]).error)("Cbc's file of an infeasible model", () => {
    const space = workspace({ model: INFEASIBLE_MPS });
    space.run("presolve model -mode off -mps_out r.mps -action log");
    space.run("cbc r.mps -solve -saveSolution answer");
    const { status, stdout, stderr } = space.run("postsolv answer -action log -json_sol -");
    expect([status, stdout, stderr]).toEqual([6, "", expect.stringContaining("may be infeasible")]);
  });
});

test("a further column is taken for a stand-in only if it is one", () => {
  const withColumn = (line) => recovered(coinFile("Optimal", 1, 2) + line);
  expect(withColumn(" 2 one 1 0\n").solution.objective).toBe(7);
  for (const line of [" 2 hay 1 0\n", " 2 one 3 0\n"])
    expect(withColumn(line).stderr).toContain("has 3 columns, but the reduced model");
});

describe.skipIf(spawnSync("glpsol").error)("through the LP format", () => {
  /** Presolve fixes z, and makes one range of the last two rows. The optimum is 19. */
  const model =
    "Maximize\n 3 x + 2 y + 5 z\nSubject To\n a: 2 x + y <= 8\n b: x + y <= 6\n c: 2 x + 2 y >= 3\nBounds\n z = 1\nEnd";
  function solved(option) {
    const space = workspace({ model });
    space.run("presolve model -lp_out r.lp -action together");
    space.run("presolve model -action apart");
    space.run(`glpsol --lp r.lp ${option} answer`);
    expect(space.text("r.lp")).toMatch(/STAND-IN COLUMN.*STAND-IN ROW/s);
    return (log) => space.run(`postsolv answer -action ${log} -json_sol -`);
  }

  test("a constant and a range come back, with duals", () => {
    expect(JSON.parse(solved("-w")("together").stdout)).toMatchObject({
      objective: 19,
      duals: { a: 1, b: 1, c: 0 },
    });
    expect(JSON.parse(solved("-o")("together").stdout).objective).toBe(19);
  });

  test("a log of another run gives the values, and says why it gives no duals", () => {
    const { stdout, stderr } = solved("-w")("apart");
    expect([JSON.parse(stdout).values, stderr]).toEqual([
      { x: 2, y: 4, z: 1 },
      expect.stringContaining("not written together"),
    ]);
  });
});
