import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, linkSync, lstatSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { Outputs } from "@lp/cli-kit";
import { writeDit } from "@lp/ditio";
import { readSolution } from "@lp/mps";
import { denseModel } from "@lp/test-support";
import { describe, expect, test } from "vitest";
import { writeSolutionFiles } from "../src/files/solution-outputs.js";
import { INFEASIBLE_MPS, PLANT_MPS, programPath, slowModel, workspace } from "./workspace.js";

/** Its listing fills a pipe several times over. */
const WIDE = writeDit(denseModel({ cost: Array(20_000).fill(1) }));
const start = ({ folder }, ...words) =>
  spawn(process.execPath, [programPath("simplex"), ...words], { cwd: folder });

describe.skipIf(process.platform === "win32")("the old file stays whole", () => {
  test("when the program is killed", async () => {
    const space = workspace({ model: writeDit(slowModel(1500)), out: "old" });
    const child = start(space, "model", "-txt_sol", "out");
    await once(child.stdout, "data");
    child.kill("SIGKILL");
    await once(child, "exit");
    expect([space.text("out"), space.list()]).toEqual(["old", ["model", "out"]]);
  });

  test("when the disk fills, also for the outputs that fitted", () => {
    const space = workspace({ model: WIDE, small: "old", large: "old" });
    const words = [
      process.execPath,
      programPath("presolve"),
      "model",
      "-mps_out",
      "small",
      "-action",
      "large",
    ];
    const { status, stderr } = spawnSync("sh", ["-c", 'ulimit -f 64; exec "$@"', "sh", ...words], {
      cwd: space.folder,
      encoding: "utf8",
    });
    expect([status, stderr]).toEqual([1, "large: file too large\n"]);
    expect([space.text("small"), space.text("large"), space.list()]).toEqual([
      "old",
      "old",
      ["large", "model", "small"],
    ]);
  });

  test("when there is no solution, and the program says so", () => {
    const space = workspace({ model: INFEASIBLE_MPS, out: "old" });
    expect(space.run("simplex model -txt_sol out").stderr).toBe(
      "out: not written, as the status is infeasible\n",
    );
    expect(space.text("out")).toBe("old");
  });

  test("when it is an input under another name", () => {
    const space = workspace({ model: PLANT_MPS });
    symlinkSync("model", join(space.folder, "soft"));
    linkSync(join(space.folder, "model"), join(space.folder, "hard"));
    for (const name of ["./model", "soft", "hard"])
      expect(space.run(`simplex model -txt_sol ${name}`)).toMatchObject({ status: 2, stdout: "" });
    expect(space.bytes("model")).toEqual(Buffer.from(PLANT_MPS));
  });
});

test.each(["missing/out", "model/out", "."])(
  "refuses to write %s before it reads the model",
  (path) => {
    const { status, stdout, stderr } = workspace({ model: PLANT_MPS }).run(
      `simplex model -txt_sol ${path}`,
    );
    expect([status, stdout, stderr.split(": ")[0]]).toEqual([1, "", path]);
  },
);

test.skipIf(process.platform === "win32")("a replaced file keeps its links and permissions", () => {
  const space = workspace({ model: PLANT_MPS, out: "old" });
  const path = (name) => join(space.folder, name);
  chmodSync(path("out"), 0o600);
  symlinkSync("out", path("link"));
  space.run("simplex model -txt_sol link");
  expect(space.text("out")).toMatch("objective 39");
  expect([lstatSync(path("link")).isSymbolicLink(), statSync(path("out")).mode & 0o777]).toEqual([
    true,
    0o600,
  ]);
});

test("a closed pipe ends the program quietly", async () => {
  const child = start(workspace({ model: WIDE }), "model", "-txt_sol", "-", "-v", "none");
  child.stdout.once("data", () => child.stdout.destroy());
  const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
  expect([errors, status]).toEqual([[], 0]);
});

test("the best solution of a numerical failure is written, with that status", () => {
  const space = workspace();
  const paths = { txt_sol: join(space.folder, "text"), json_sol: join(space.folder, "json") };
  const point = { objective: 2, colValue: Float64Array.of(2), rowValue: new Float64Array(0) };
  const solution = {
    status: "numerical-failure",
    reason: "a node failed",
    iterations: 1,
    ...point,
  };
  writeSolutionFiles(new Outputs(paths, []), undefined, denseModel({ cost: [1] }), solution);
  expect(readSolution(space.bytes("text")).solution).toEqual(solution);
  expect(space.json("json")).toMatchObject({ status: "numerical-failure", values: { C1: 2 } });
});
