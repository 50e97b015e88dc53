import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readLp } from "@lp/lp-format";
import { writeMps } from "@lp/mps";
import { solveLp } from "@lp/simplex";
import { marketSplit } from "@lp/test-support";
import { expect, onTestFinished } from "vitest";
import { browserTest, eventually, openPage, SHOP } from "./browser.js";

const [BLUE, ORANGE] = ["rgb(0, 114, 178)", "rgb(230, 159, 0)"];

browserTest("an LP gets a chart, and searchable tables with duals", async () => {
  const { page, open, solve, text, cells, colours } = await openPage();
  await open("shop.lp", SHOP);
  await solve();
  expect([await text("#status"), await text("#objective")]).toEqual(["optimal", "41"]);
  expect(await text("#progress figcaption")).toMatch(/objective 41$/);
  expect(await colours("#progress")).toHaveProperty([BLUE]);
  expect((await cells("#variables"))[3]).toEqual(["rent", "1", "1", "1", "−1.875"]);
  await page.getByLabel("Search the constraints").fill("OO");
  expect(await cells("#constraints")).toEqual([
    ["wood", "20", "−∞", "20", "0.875"],
    ["loose", "9", "−5", "∞", "0"],
  ]);
});

browserTest("long tables turn their pages", async () => {
  const { page, solve, cells } = await openPage();
  await solve();
  await page.getByLabel("Search the variables").fill("sell_p3");
  await page.locator("#variables").getByRole("button", { name: "Next" }).click();
  expect((await cells("#variables")).map(([name]) => name)).toEqual(["sell_p3_w11", "sell_p3_w12"]);
});

browserTest("a MIP's chart moves as it runs, and a stop keeps the best point", async () => {
  const { page, open, button, text, colours, cells } = await openPage();
  await open("split.mps", writeMps(marketSplit(6)));
  await button("Solve").click();
  await eventually(() => text("#progress figcaption")).toMatch(/incumbent \d+.*bound/);
  const early = await text("#progress figcaption");
  await eventually(() => text("#progress figcaption")).not.toBe(early);
  const drawn = await colours("#progress");
  expect([BLUE in drawn, ORANGE in drawn]).toEqual([true, true]);
  // The page answers while the worker searches.
  await page.getByLabel("Find a row or column").fill("R2");
  expect(await text("#readout")).toContain("Row R2");

  await button("Stop").click();
  expect(await text("#status")).toBe("interrupted");
  expect(Number(await text("#objective"))).toBeGreaterThan(Number(await text("#bound")));
  expect(await cells("#variables")).toHaveLength(10);
  await eventually(() => page.workers().length).toBe(0);
});

browserTest("opening another model ends a running solve", async () => {
  const { page, open, button, text } = await openPage();
  await open("split.mps", writeMps(marketSplit(6)));
  await button("Solve").click();
  await page.waitForSelector("#progress");
  await open("shop.lp", SHOP);
  await eventually(() => page.workers().length).toBe(0);
  expect(await text("#result")).toContain("Not solved yet");
});

browserTest("one click compares with and without presolve", async () => {
  const { page, button, cells } = await openPage();
  const model = readLp(await page.getByLabel("Model text").inputValue());
  const iterations = (presolve) => String(solveLp(model, { presolve }).iterations);
  await button("Compare with and without presolve").click();
  const time = expect.stringMatching(/^\d+\.\d$/);
  await eventually(() => cells("#comparison")).toEqual([
    ["With", "optimal", time, iterations("all")],
    ["Without", "optimal", time, iterations("off")],
  ]);
});

browserTest(
  "an infeasible model shows its conflicting rows, and an unbounded one its ray",
  async () => {
    const { page, open, example, solve, text, cells } = await openPage();
    await example("Overbooked clinic (infeasible)");
    await solve();
    expect(await page.locator("#conflict li").allInnerTexts()).toEqual([
      "row cover_thu ≥ 30",
      "row cover_fri ≥ 30",
      ...[1, 2, 3, 4].map((nurse) => `row late_week_nurse${nurse} ≤ 14`),
    ]);
    await open("odd.lp", "Minimize\n x\nSubject To\n odd: 2 x + 2 y = 3\nGeneral\n x y\nEnd\n");
    await solve();
    expect(await text("#conflict")).toContain("through its integers alone");
    await open("open.lp", "Maximize\n x\nSubject To\n tie: x - y = 0\nEnd\n");
    await solve();
    expect(await text("#status")).toBe("unbounded");
    expect((await cells("#variables")).map((row) => row.at(-1))).toEqual(["1", "1"]);
  },
);

browserTest("the programs accept the three downloads", async () => {
  const { page, example, solve, button, text } = await openPage();
  const folder = mkdtempSync(join(tmpdir(), "lp-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  await example("Warehouses (integer)");
  await solve();
  writeFileSync(join(folder, "model.lp"), await page.getByLabel("Model text").inputValue());
  for (const name of ["Solution", "Reduced model", "Action log"]) {
    const [download] = await Promise.all([page.waitForEvent("download"), button(name).click()]);
    await download.saveAs(join(folder, download.suggestedFilename()));
  }
  const run = (line) => {
    const [name, ...words] = line.split(" ");
    const program = createRequire(import.meta.url).resolve(`@lp/smip/bin/${name}.js`);
    return execFileSync(process.execPath, [program, ...words], {
      cwd: folder,
      encoding: "utf8",
      stdio: "pipe",
    });
  };
  const objective = Number(await text("#objective"));
  run("smip reduced.mps -txt_sol answer");
  expect(
    JSON.parse(run("postsolv answer -action actions.txt -mps_lp model.lp -json_sol -")).objective,
  ).toBe(objective);
  expect(
    run("smip model.lp -start solution.txt -log -")
      .split("\n")
      .find((line) => line.endsWith("*")),
  ).toContain(String(objective));
});

for (const name of ["25fv47", "p0201"]) {
  browserTest(`${name} of the corpus reaches its reference objective`, async ({ skip }) => {
    const corpus = process.env.LP_CORPUS;
    skip(!corpus, "LP_CORPUS is not set");
    const [headings, ...rows] = readFileSync(join(corpus, "reference.tsv"), "utf8")
      .split("\n")
      .map((line) => line.split("\t"));
    const field = (key) =>
      rows.find((row) => row[headings.indexOf("name")] === name)[headings.indexOf(key)];
    const { open, solve, text } = await openPage();
    await open(name, readFileSync(join(corpus, field("file"))));
    await solve();
    expect(await text("#status")).toBe("optimal");
    expect(Number(await text("#objective")) / Number(field("objective"))).toBeCloseTo(1, 8);
  });
}
