import { fileURLToPath } from "node:url";
import { build } from "vite";
import { expect } from "vitest";
import { browser, browserTest } from "./browser.js";

browserTest("a policy that forbids WebAssembly gets the JavaScript kernel", async () => {
  const entry = fileURLToPath(new URL("kernel-probe.ts", import.meta.url));
  const lib = { entry, name: "probe", formats: ["iife"] };
  const [{ output }] = await build({
    configFile: false,
    logLevel: "silent",
    build: { write: false, lib },
  });
  const titles = [];
  for (const allowance of ["'wasm-unsafe-eval'", ""]) {
    const page = await (await browser()).newPage();
    const policy = `<meta http-equiv="Content-Security-Policy" content="script-src 'unsafe-inline' ${allowance}">`;
    await page.setContent(`${policy}<script>${output[0].code}</script>`);
    titles.push(await page.title());
    await page.close();
  }
  expect(titles).toEqual(["11, runs", "11, OptionError"]);
});
