import axe from "axe-core";
import { expect } from "vitest";
import { browserTest, eventually, openPage } from "./browser.js";

browserTest("it works from the keyboard alone", async () => {
  const { page, text, settled } = await openPage();
  const focused = () =>
    page.evaluate(
      () =>
        document.activeElement.ariaLabel ??
        document.activeElement.labels?.[0]?.textContent ??
        document.activeElement.textContent,
    );
  const tabTo = async (label) => {
    for (let k = 0; k < 40 && !label.test(await focused()); k++) await page.keyboard.press("Tab");
    expect(await focused()).toMatch(label);
  };
  await tabTo(/^Open a file/);
  await tabTo(/^The matrix before/);
  for (const key of ["ArrowDown", "ArrowDown", "ArrowRight", "+"]) await page.keyboard.press(key);
  expect(await text("#readout")).toMatch(/Row balance_p1_w2 [\s\S]*Column make_p1_w2 /);
  expect(await text(".zoom output")).toBe("2×");
  await tabTo(/^Singleton rows/);
  await page.keyboard.press("Space");
  await settled();
  expect(await text(".legend")).not.toContain("singleton-row");
  await tabTo(/^Solve$/);
  await page.keyboard.press("Enter");
  expect(await text("#status")).toBe("optimal");
  await tabTo(/^Action log$/);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.keyboard.press("Enter"),
  ]);
  expect(download.suggestedFilename()).toBe("actions.txt");
});

for (const [colorScheme, width] of [
  ["light", 1360],
  ["dark", 1360],
  ["light", 340],
  ["dark", 340],
]) {
  browserTest(`in ${colorScheme} at ${width} pixels it fits, and axe finds no fault`, async () => {
    const { page, solve, button } = await openPage({
      colorScheme,
      viewport: { width, height: 800 },
    });
    await solve();
    await button("Compare with and without presolve").click();
    await page.waitForSelector("#comparison");
    const overflow = () =>
      [...document.querySelectorAll("html, section")]
        .filter((each) => each.scrollWidth > each.clientWidth)
        .map((each) => each.id);
    expect(await page.evaluate(overflow)).toEqual([]);
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run());
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  });
}

browserTest("the picture follows a change from light to dark", async () => {
  const { page, colours } = await openPage({ colorScheme: "light" });
  const commonest = async () =>
    Object.entries(await colours("#after")).sort((first, second) => second[1] - first[1])[0][0];
  expect(await commonest()).toBe("rgb(255, 255, 255)");
  await page.emulateMedia({ colorScheme: "dark" });
  await eventually(commonest).toBe("rgb(26, 31, 39)");
});

browserTest("a name that holds HTML is shown as text everywhere", async () => {
  const { page, open, pick, solve, text } = await openPage();
  const name = "<img src=x onerror=console.error(1)><i>boo</i>";
  const model = (constraints) =>
    JSON.stringify({
      direction: "minimize",
      objective: "cost",
      constraints,
      variables: { [name]: { cost: 1, [name]: 1, other: 1 } },
    });
  const expectText = async (selector) => {
    await eventually(() => text(selector)).toContain(name);
    expect(await page.locator("img, i").count()).toBe(0);
  };
  await open(`${name.replace("/", "")}.json`, model({ [name]: { min: 2 } }));
  await page.getByLabel("Find a row or column").fill("<img");
  await solve();
  for (const selector of ["#readout", "#variables", "#constraints"]) await expectText(selector);
  await open("conflict.json", model({ [name]: { max: 1 }, other: { min: 2 } }));
  await solve();
  await expectText("#conflict");
  await pick("bad.mps", `ROWS\n${name}\n`);
  await expectText("[role=alert]");
});

browserTest("the browser is told to allow no connection", async () => {
  const { page } = await openPage();
  const policy = await page
    .locator('meta[http-equiv="Content-Security-Policy"]')
    .getAttribute("content");
  expect(policy).toMatch(/^default-src 'none';/);
  expect(policy).not.toMatch(/connect-src|https?:|'self'|\*/);
});
