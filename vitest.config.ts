import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: fileURLToPath(new URL("vitest.setup.ts", import.meta.url)),
    // Property and corpus tests are long. No test measures speed.
    testTimeout: 300_000,
    // Built packages run as plain Node modules: the test transform slows numerical loops.
    server: { deps: { external: [/\/dist\//] } },
  },
});
