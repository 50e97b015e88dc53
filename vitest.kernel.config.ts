// For the packages that stand on the kernel: their tests run on each of its builds.
import { defineConfig } from "vitest/config";
import base from "./vitest.config.js";

const {
  include = [],
  exclude = [],
  globalSetup,
  reporters,
  passWithNoTests,
  ...shared
} = base.test ?? {};
const PROPERTIES = ["test/{properties,metamorphic,engine,cuts}.long.test.ts"];
/** This one chooses its builds itself, and compares them. */
const COMPARISON = ["test/kernel.long.test.ts"];

const project = (build: string, files: string[], others: string[]): object => ({
  test: {
    ...shared,
    name: build,
    include: files,
    exclude: [...exclude, ...others],
    env: { LP_KERNEL: build },
    setupFiles: ["test/use-kernel.ts"],
  },
});

export default defineConfig({
  test: {
    globalSetup,
    reporters,
    passWithNoTests,
    projects: [
      project("wasm", include, PROPERTIES),
      project("js", include, [...PROPERTIES, ...COMPARISON]),
      project("debug", PROPERTIES, []),
    ],
  },
});
