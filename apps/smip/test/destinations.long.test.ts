// Private links stand in for the devices, so that a fault here cannot remove a real one.
import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, lstatSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { PLANT_MPS, programPath, workspace } from "./workspace.js";

const isLink = ({ folder }, name) => lstatSync(join(folder, name)).isSymbolicLink();

describe.skipIf(!existsSync("/proc/self/fd"))("an output that leads to a descriptor", () => {
  function linked() {
    const space = workspace({ model: PLANT_MPS, bad: "NAME\nROWS\n Q r\n", all: "old\n" });
    space.shell("ln -s /proc/self/fd fd; for n in 1 2 3; do ln -s fd/$n to$n; done");
    return space;
  }

  test.each([
    "simplex model -txt_sol to1 >>all",
    "simplex model -txt_sol to2 2>>all",
    "simplex model -txt_sol to3 3>>all",
    "simplex model -txt_sol all >>all",
    "smip model -log to1 >>all",
    "smip model -log to2 2>>all",
    "smip model -log to1 -err to1 -txt_sol to1 >>all 2>&1",
  ])("goes on where that stands: %s", (line) => {
    const space = linked();
    expect(space.shell(`${line} && echo new >>all`).status).toBe(0);
    expect(space.text("all")).toMatch(/^old\n.*objective 39.*\nnew\n$/s);
  });

  test("keeps its place between the commands of one redirection", () => {
    const space = linked();
    space.shell("{ echo first; simplex model -nonzero_sol to1; echo last; } >all");
    expect(space.text("all")).toMatch(/^first\n# optimal.*\nlast\n$/s);
  });

  test.each(["simplex model", "smip model -log to1"])("stands alone there: %s", (start) => {
    const { stdout, stderr } = linked().shell(`${start} -json_sol to1 | cat`);
    expect([JSON.parse(stdout).objective, stderr]).toEqual([39, expect.stringMatching("optimal")]);
  });

  test("is kept as an error log, which says an error once", () => {
    const space = linked();
    space.shell("smip model -err to2 2>>all; smip bad -err to2 2>>all");
    expect(space.text("all")).toBe('old\nbad:3: "Q" is not a row type: N, E, G or L\n');
    expect(isLink(space, "to2")).toBe(true);
  });

  test.each([
    ["simplex model -txt_sol to1 >>model", 2],
    ["simplex model -txt_sol to3 3<all", 1],
  ])("is refused before the solve: %s", (line, status) => {
    const space = linked();
    expect(space.shell(line)).toMatchObject({ status, stdout: "" });
    expect([space.bytes("model"), space.text("all")]).toEqual([Buffer.from(PLANT_MPS), "old\n"]);
  });
});

describe.skipIf(process.platform === "win32")("links and leftovers", () => {
  test("an error log that was named is emptied, and never deleted", () => {
    const space = workspace({ model: PLANT_MPS, faults: "stale", other: "stale" });
    space.shell("ln -s other smip.err; smip model; smip model -err faults");
    expect([isLink(space, "smip.err"), space.text("other"), space.text("faults")]).toEqual([
      true,
      "",
      "",
    ]);
  });

  test("a chain of dangling links is written through", () => {
    const space = workspace({ model: PLANT_MPS });
    space.shell("mkdir -p a/b; ln -s a/b near; ln -s ../out a/b/second; ln -s near/second first");
    expect(space.run("simplex model -txt_sol first -json_sol a/out").status).toBe(2);
    expect(space.run("simplex model -txt_sol first").status).toBe(0);
    expect([isLink(space, "first"), space.text("a/out")]).toEqual([
      true,
      expect.stringMatching("objective 39"),
    ]);
  });

  test.each(["no/such", "out"])("a link to %s is refused before the solve", (target) => {
    const space = workspace({ model: PLANT_MPS });
    expect(space.shell(`ln -s ${target} out; simplex model -txt_sol out`)).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/^out: /),
    });
  });

  test("a temporary file of an earlier process with the same number is left alone", () => {
    const space = workspace({ model: PLANT_MPS });
    const program = `"${process.execPath}" "${programPath("simplex")}"`;
    const { status, pid } = space.shell(
      `echo stale >.lp-$$-0.tmp; exec ${program} model -txt_sol out`,
    );
    expect([status, space.list()]).toEqual([0, [`.lp-${pid}-0.tmp`, "model", "out"]]);
  });
});

/** Permissions do not bind root until it gives up its right to override them. */
const RESTRAINT = process.getuid?.() === 0 ? "setpriv --bounding-set=-dac_override" : "env";

describe.skipIf(spawnSync("sh", ["-c", `${RESTRAINT} true`]).status !== 0)(
  "in a read-only folder",
  () => {
    function readOnly(files) {
      const space = workspace({ model: PLANT_MPS, ...files });
      chmodSync(space.folder, 0o555);
      onTestFinished(() => chmodSync(space.folder, 0o755));
      return { ...space, run: (line) => space.shell(line, RESTRAINT) };
    }

    test.each(["short", "long\n".repeat(999)])("a writable file is written in place: %#", (out) => {
      const space = readOnly({ out });
      const { stdout } = space.run("simplex model -txt_sol - -v none");
      expect(space.run("simplex model -txt_sol out").status).toBe(0);
      expect([space.text("out"), space.list()]).toEqual([stdout, ["model", "out"]]);
    });

    test("that file stays whole if the disk fills", () => {
      const space = readOnly({ out: "old" });
      expect(space.run("ulimit -f 1; presolve model -mode off -mps_out out").stderr).toBe(
        "out: file too large\n",
      );
      expect(space.text("out")).toBe("old");
    });

    test("smip does without the logs that it was not asked for", () => {
      const space = readOnly({});
      expect(JSON.parse(space.run("smip model -json_sol -").stdout).objective).toBe(39);
      expect(space.run("smip none").stderr).toBe("none: no such file or directory\n");
      expect(space.run("smip model -log mine")).toMatchObject({
        status: 1,
        stderr: "mine: permission denied\n",
      });
    });
  },
);
