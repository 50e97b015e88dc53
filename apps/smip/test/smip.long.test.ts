import { spawn } from "node:child_process";
import { once } from "node:events";
import { readDitSolution, writeDit } from "@lp/ditio";
import { isFeasiblePoint } from "@lp/model";
import { readSolution, writeMps } from "@lp/mps";
import { denseModel, marketSplit } from "@lp/test-support";
import { describe, expect, test, vi } from "vitest";
import { PLANT_MPS, programPath, workspace } from "./workspace.js";

/** The best load is the second and the fourth item, worth 23; the relaxation gives more. */
const KNAPSACK = {
  ...denseModel({
    sense: "maximize",
    cost: [10, 13, 7, 10],
    rows: [[-Infinity, [5, 6, 4, 4], 10]],
    bounds: Array(4).fill([0, 1]),
    integrality: [1, 1, 1, 1],
  }),
  colNames: ["tent", "stove", "rope", "map"],
};
const knapsack = () => workspace({ "1.mps": writeMps(KNAPSACK), "1.dit": writeDit(KNAPSACK) });

describe("the examples of the paper's C.9", () => {
  test("1, silently, leaving a log and nothing else", () => {
    const space = knapsack();
    space.write("smip.err", "of an earlier run");
    expect(space.run("smip 1.mps -txt_sol 1.sol")).toMatchObject({
      status: 0,
      stdout: "",
      stderr: "",
    });
    expect(space.list()).toEqual(["1.dit", "1.mps", "1.sol", "smip.log"]);
    expect(readSolution(space.bytes("1.sol")).solution).toMatchObject({
      objective: 23,
      bound: 23,
      colValue: Float64Array.of(0, 1, 0, 1),
    });
    expect(space.text("smip.log")).toMatch(
      /nodes \d+, incumbent 23, bound \S+, gap \S+ \*\n(.*\n)*optimal: objective 23, bound 23/,
    );
  });

  test("2", () => {
    const space = knapsack();
    expect(space.run("smip -dit_in 1.dit -log 1.log -txt_sol 1.sol -dit_sol 1.dsl").status).toBe(0);
    expect(space.list()).toEqual(["1.dit", "1.dsl", "1.log", "1.mps", "1.sol"]);
    expect(readDitSolution(space.bytes("1.dsl"))).toEqual(
      readSolution(space.bytes("1.sol")).solution,
    );
  });
});

test("solves a model without integers as an LP, with duals", () => {
  const space = workspace({ model: PLANT_MPS });
  expect(space.run("smip model -json_sol out -log -").stdout).toContain("optimal: objective 39");
  expect(space.json("out").duals.shift).toBe(1.5);
});

test("takes a start, a basis and priorities", () => {
  const space = knapsack();
  space.run("smip 1.mps -txt_sol start");
  space.run("simplex 1.mps -basis basis");
  space.write("order", "rope 5\n# the rest is 0\n");
  expect(space.run("smip 1.mps -start start -time_limit 0 -log -")).toMatchObject({
    status: 5,
    stdout: expect.stringContaining("time-limit: objective 23"),
  });
  const { stdout } = space.run(
    "smip 1.mps -basis_in basis -priorities order -node_order depth-first -v high -log -",
  );
  expect(stdout).toMatch(
    /gomory cuts: found \d+(.*\n)*iterations: root 0,(.*\n)*optimal: objective 23/,
  );
});

test.each([
  ["bad.mps", 'bad.mps:3: "Q" is not a row type: N, E, G or L\n'],
  ["1.mps -priorities order", 'order:1: the model has no column named "axe"\n'],
])("writes the error of %s to standard error and to its error log", (words, message) => {
  const space = workspace({
    "1.mps": writeMps(KNAPSACK),
    "bad.mps": "NAME\nROWS\n Q r\n",
    order: "axe 1\n",
  });
  expect(space.run(`smip ${words} -err faults -txt_sol out`)).toMatchObject({
    status: 1,
    stdout: "",
    stderr: message,
  });
  expect([space.text("faults"), space.list()]).toEqual([
    message,
    ["1.mps", "bad.mps", "faults", "order", "smip.log"],
  ]);
});

test("never takes its model for a log", () => {
  const space = knapsack();
  for (const option of ["-log", "-err"])
    expect(space.run(`smip 1.mps ${option} 1.mps`).status).toBe(2);
  expect(space.bytes("1.mps")).toEqual(Buffer.from(writeMps(KNAPSACK)));
});

test.each(["SIGINT", "SIGTERM"])(
  "logs as it goes, and on %s writes the best solution and exits with 5",
  async (signal) => {
    const model = marketSplit(6);
    const space = workspace({ model: writeDit(model) });
    const child = spawn(process.execPath, [programPath("smip"), "model", "-txt_sol", "out"], {
      cwd: space.folder,
    });
    await vi.waitFor(() => expect(space.text("smip.log")).toMatch(/incumbent \d/), {
      timeout: 60_000,
    });
    child.kill(signal);
    expect((await once(child, "close"))[0]).toBe(5);
    const { solution } = readSolution(space.bytes("out"));
    expect([
      solution.status,
      isFeasiblePoint(model, solution.colValue),
      solution.bound <= solution.objective,
    ]).toEqual(["interrupted", true, true]);
  },
);

test("-iis lists the conflict of a model whose relaxation is feasible", () => {
  const text =
    "Minimize\n x\nSubject To\n odd: 2 x + 2 y = 3\n other: x + z <= 9\nGenerals\n x y\nEnd\n";
  const space = workspace({ "odd.lp": text });
  const { status, stdout } = space.run("smip odd.lp -iis -");
  expect(status).toBe(3);
  expect(stdout.split("\n").filter((line) => /^\w/.test(line))).toEqual([
    "row odd >= 3",
    "row odd <= 3",
  ]);
});

test("-threads shares a long search, which then takes another course, but always the same", () => {
  const space = workspace({ model: writeDit(marketSplit(6)) });
  const iterationsOn = (threads) =>
    JSON.parse(space.run(`smip model -threads ${threads} -node_limit 15000 -json_sol -`).stdout)
      .iterations;
  const [alone, shared, again] = [1, 2, 2].map(iterationsOn);
  expect([shared === again, shared === alone]).toEqual([true, false]);
  expect(space.run("smip model -threads 0")).toMatchObject({ status: 2 });
});
