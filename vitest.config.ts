import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import type { Reporter } from "vitest/node";

/** The default reporter only counts them. */
const nameSkipped: Reporter = {
  onTestCaseResult(test): void {
    const result = test.result();
    if (result.state === "skipped" && !test.project.globalConfig.testNamePattern)
      console.log(` ↓ skipped: ${test.fullName}${result.note ? ` (${result.note})` : ""}`);
  },
};

/** The root's two commands each take a part of the tests. A package's own command takes all. */
const PART = /^--mode=(quick|long)$/.exec(process.argv.at(-1) ?? "")?.[1];

export default defineConfig({
  test: {
    include: [PART === "long" ? "test/*.long.test.ts" : "test/*.test.ts"],
    exclude: PART === "quick" ? ["test/*.long.test.ts"] : [],
    passWithNoTests: PART !== undefined,
    globalSetup: fileURLToPath(new URL("vitest.setup.ts", import.meta.url)),
    reporters: ["default", nameSkipped],
    // Property and corpus tests are long. No test measures speed.
    testTimeout: 300_000,
    // Built packages run as plain Node modules: the test transform slows numerical loops.
    server: { deps: { external: [/\/dist\//] } },
  },
});
