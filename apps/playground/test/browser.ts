import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";
import { afterAll, expect, onTestFinished, test } from "vitest";

const executablePath =
  process.env.CHROMIUM ??
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) =>
      ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
    )
    .find(existsSync);

const PAGE = new URL("../dist/index.html", import.meta.url).href;

/** A test that needs a browser, and says so if there is none. */
export const browserTest = (name, body) =>
  test(name, (context) => {
    context.skip(!executablePath, "chromium is not installed");
    return body(context);
  });

export const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 25 });

let launched: Promise<Browser> | undefined;
afterAll(async () => (await launched)?.close());

export function browser() {
  launched ??= chromium.launch({ executablePath });
  return launched;
}

/** The built page, from the disk, with its first example shown. An error or a request fails the test. */
export async function openPage(options = {}, address = PAGE) {
  const context = await (await browser()).newContext({
    viewport: { width: 1366, height: 900 },
    ...options,
  });
  const page = await context.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  context.on(
    "request",
    (request) => /^(file|blob|data):/.test(request.url()) || faults.push(request.url()),
  );
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });

  const text = (selector) => page.locator(selector).innerText();
  const button = (name) => page.getByRole("button", { name, exact: true });
  const settled = () => page.waitForSelector('#picture[aria-busy="false"]');
  const shows = (source) =>
    page
      .locator('#input[aria-busy="false"] #source', { hasText: `Showing ${source}:` })
      .waitFor({ state: "attached" });
  const toTab = (name) => page.getByRole("tab", { name }).click();
  const idle = () => eventually(() => page.locator("#activity").textContent()).toBe("");
  const pick = (name, content) =>
    page
      .getByLabel("Open a file")
      .setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
  await page.goto(address);
  await page.waitForSelector('#input[aria-busy="false"]');
  return {
    page,
    text,
    button,
    settled,
    shows,
    pick,
    async open(name, content) {
      await toTab("Model");
      await pick(name, content);
      await shows(name);
    },
    async example(name) {
      await toTab("Model");
      await page.getByLabel("Example").selectOption(name);
      await shows(name);
    },
    async solve() {
      await idle();
      await button("Solve").click();
      await page.waitForSelector("#status");
      await idle();
    },
    async toPresolve() {
      await toTab("Presolve");
      await settled();
    },
    editor: page.getByLabel("Model text"),
    /** All of it: the editor holds only the lines in view. */
    modelText: () => page.evaluate(() => JSON.parse(localStorage.getItem("lp-playground-1")).text),
    /** The cells of a table's body. */
    cells: (selector) =>
      page
        .locator(`${selector} tbody tr`)
        .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent))),
    /** How many pixels of a canvas have each colour, by its CSS spelling. */
    colours: (selector) =>
      page.locator(`${selector} canvas`).evaluate(async (canvas) => {
        await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
        const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        const counts = {};
        for (let k = 0; k < data.length; k += 4) {
          const colour = `rgb(${data[k]}, ${data[k + 1]}, ${data[k + 2]})`;
          if (data[k + 3] > 0) counts[colour] = (counts[colour] ?? 0) + 1;
        }
        return counts;
      }),
  };
}

/** Presolve drops `cap`, `loose` and `rent`. The optimum is 41, at x = 4, y = 3 and z = 2. */
export const SHOP = `Maximize
 profit: 5 x + 4 y + 5 z - rent
Subject To
 cap: x <= 4
 wood: 2 x + 3 y + z + rent <= 20
 glue: x + y + 3 z <= 13
 loose: x + y + z >= -5
Bounds
 rent = 1
End
`;

export const PLAN = "Production plan (LP)";
