import { gzipSync } from "node:zlib";
import { writeDit } from "@lp/ditio";
import { readLp } from "@lp/lp-format";
import { writeMps } from "@lp/mps";
import { expect } from "vitest";
import { browserTest, eventually, openPage, SHOP } from "./browser.js";

const JSON_SHOP = JSON.stringify({
  direction: "maximize",
  objective: "profit",
  constraints: { wood: { max: 19 }, glue: { max: 13 }, cap: { max: 4 } },
  variables: {
    x: { profit: 5, wood: 2, glue: 1, cap: 1 },
    y: { profit: 4, wood: 3, glue: 1 },
    z: { profit: 5, wood: 1, glue: 3 },
  },
});

browserTest("it opens on an example, and each example reaches its verdict", async () => {
  const { text, example, solve } = await openPage();
  expect(await text("#before figcaption")).toContain("360 rows, 396 columns");
  for (const [name, status] of [
    ["Warehouses (integer)", "optimal"],
    ["Overbooked clinic (infeasible)", "infeasible"],
    ["Production plan (LP)", "optimal"],
  ]) {
    await example(name);
    await solve();
    expect(await text("#status")).toBe(status);
  }
});

browserTest("a picked file is known by its content, gzipped or not", async () => {
  const { open, solve, text } = await openPage();
  const model = readLp(SHOP);
  const files = [
    [SHOP, "41"],
    [writeMps(model), "41"],
    [writeDit(model), "41"],
    [JSON_SHOP, "42"],
    [Buffer.from(`\ufeff${JSON_SHOP}`, "utf16le"), "42"],
  ];
  for (const [k, [content, objective]] of files.entries()) {
    for (const [name, bytes] of [
      [`plain${k}`, content],
      [`packed${k}`, gzipSync(content)],
    ]) {
      await open(name, bytes);
      await solve();
      expect(await text("#objective")).toBe(objective);
    }
  }
});

browserTest("a file can be dropped or pasted anywhere", async () => {
  const { page, shows, text } = await openPage();
  for (const type of ["drop", "paste"]) {
    await page.locator("h1").evaluate(
      (target, [type, content]) => {
        const data = new DataTransfer();
        data.items.add(new File([content], `${type}.lp`));
        const init = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
        target.dispatchEvent(new (type === "drop" ? DragEvent : ClipboardEvent)(type, init));
      },
      [type, SHOP],
    );
    await shows(`${type}.lp`);
    expect(await text("#before figcaption")).toContain("4 rows, 4 columns, 11 nonzeros");
  }
});

browserTest("an error in typed text selects its line, and the text is kept", async () => {
  const { page, button, text, shows, example } = await openPage();
  const editor = page.getByLabel("Model text");
  const faulty = SHOP.replace("3 z <= 13", "3 z <= <= 13");
  await page.getByText("Paste or edit the text").click();
  expect(await editor.inputValue()).toContain("balance_p1_w1");
  await editor.fill(faulty);
  await button("Read this text").click();
  expect(await text("[role=alert]")).toContain("line 6");
  expect(
    await editor.evaluate((area) => area.value.slice(area.selectionStart, area.selectionEnd)),
  ).toBe(" glue: x + y + 3 z <= <= 13");

  await example("Warehouses (integer)");
  expect(await editor.inputValue()).toBe(faulty);
  await editor.fill(SHOP);
  await button("Read this text").click();
  await shows("your text");
  expect(await page.getByRole("alert").count()).toBe(0);
});

browserTest("a bad file gets its cause, and the last model stays", async () => {
  const { pick, text } = await openPage();
  for (const [content, cause] of [
    ["ROWS\n N cost\nCOLUMNS\n x nowhere 1\nENDATA\n", /line 4: .*"nowhere".*\n+ x nowhere 1/],
    [gzipSync(SHOP).subarray(0, 40), /gzip data are damaged/],
    [writeDit(readLp(SHOP)).subarray(0, 99), /cut short/],
    [gzipSync(Buffer.alloc(201e6), { level: 1 }), /limit of 200 MB/],
  ]) {
    await pick("bad", content);
    await eventually(() => text("[role=alert]")).toMatch(cause);
    expect(await text("#before figcaption")).toContain("360 rows");
  }
});

browserTest("a reader's warnings are shown", async () => {
  const { open, text } = await openPage();
  await open("two.mps", "ROWS\n N cost\n N spare\nCOLUMNS\n x cost 1 spare 1\nENDATA\n");
  expect(await text(".warning")).toMatch(/line 3: .*"spare"/);
  expect(await text("#after")).toContain("Nothing is left");
});
