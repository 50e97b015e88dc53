// For the packages that stand on the kernel: their tests run on each of its builds.
import { defineConfig } from "vitest/config";
import base from "./vitest.config.js";

const { include = [], globalSetup, reporters, ...shared } = base.test ?? {};
const PROPERTIES = ["test/{properties,metamorphic,engine,cuts}.test.ts"];
/** This one chooses its builds itself, and compares them. */
const COMPARISON = ["test/kernel.test.ts"];

const project = (build: string, files: string[], exclude: string[]): object => ({
  test: {
    ...shared,
    name: build,
    include: files,
    exclude,
    env: { LP_KERNEL: build },
    setupFiles: ["test/use-kernel.ts"],
  },
});

export default defineConfig({
  test: {
    globalSetup,
    reporters,
    projects: [
      project("wasm", include, PROPERTIES),
      project("js", include, [...PROPERTIES, ...COMPARISON]),
      project("debug", PROPERTIES, []),
    ],
  },
});
