import { CompiledKernel } from "@lp/sparse/internal";
import { denseModel, Random, randomLp, storageSizing } from "@lp/test-support";
import { afterEach, expect, test, vi } from "vitest";
import { builds } from "../src/builds.js";
import { BINARY as DEBUG } from "../src/generated/debug.js";
import { solveBarrier } from "../src/index.js";

const original = { ...builds };
afterEach(() => {
  Object.assign(builds, original);
  vi.unstubAllGlobals();
});

/** Its factor has several full panels. */
function filling() {
  const random = new Random(2);
  const cost = Array.from({ length: 600 }, () => -random.integer(1, 20));
  const row = () => [
    -Infinity,
    cost.map(() => (random.chance(0.015) ? random.integer(1, 99) / 7 : 0)),
    50,
  ];
  return denseModel({
    cost,
    bounds: cost.map(() => [0, 9]),
    rows: Array.from({ length: 330 }, row),
  });
}

test("vector instructions give the bits of JavaScript, and stay within their arrays in a memory that must grow", () => {
  for (const model of [
    filling(),
    storageSizing(100),
    ...Array.from({ length: 200 }, (_, seed) => randomLp(seed, 30)),
  ]) {
    const expected = solveBarrier(model, { kernel: "js" });
    Object.assign(builds, original);
    expect(solveBarrier(model, { kernel: "wasm" })).toEqual(expected);
    Object.assign(builds, { compiled: new CompiledKernel(DEBUG, 1), roominess: 0 });
    expect(solveBarrier(model, { kernel: "wasm" })).toEqual(expected);
  }
});

test("without WebAssembly it runs in JavaScript, unless told not to", () => {
  builds.compiled = new CompiledKernel(DEBUG);
  vi.stubGlobal("WebAssembly", undefined);
  expect(solveBarrier(storageSizing(10)).status).toBe("optimal");
  expect(() => solveBarrier(storageSizing(10), { kernel: "wasm" })).toThrow("cannot run");
});
