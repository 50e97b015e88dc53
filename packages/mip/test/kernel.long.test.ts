import { builds } from "@lp/simplex/internal";
import { CompiledKernel } from "@lp/sparse/internal";
import { marketSplit, randomMip } from "@lp/test-support";
import { afterEach, expect, test, vi } from "vitest";
import { BINARY } from "../../simplex/dist/generated/release.js";
import { solveMip } from "../src/index.js";

const original = { ...builds };
afterEach(() => {
  Object.assign(builds, original);
  vi.unstubAllGlobals();
});

const useCramped = () =>
  Object.assign(builds, { compiled: new CompiledKernel(BINARY, 1), roominess: 0 });

test("both builds search the same nodes, also while their memories move", () => {
  const models = Array.from({ length: 200 }, (_, seed) =>
    randomMip(seed, 10 + (seed % 40), seed % 9),
  );
  for (const model of [marketSplit(3), ...models]) {
    const options = { disable: ["quick-search"] };
    const expected = solveMip(model, { ...options, kernel: "js" });
    useCramped();
    expect(solveMip(model, { ...options, kernel: "wasm" })).toStrictEqual(expected);
  }
});

test("a search ends in JavaScript if memory runs out at any moment", () => {
  const { Module, Instance, Memory } = WebAssembly;
  let refusals = 0;
  for (let seed = 0; seed < 60; seed++) {
    const model = randomMip(seed, 60 + 3 * seed, 20);
    const options = { presolve: "off", nodeLimit: 2000 };
    const expected = solveMip(model, { ...options, kernel: "js" });
    class Limited extends Memory {
      constructor(size) {
        if (size.initial > 1 + (seed % 2)) throw new RangeError(`refusal ${++refusals}`);
        super(size);
      }
    }
    vi.stubGlobal("WebAssembly", { Module, Instance, Memory: Limited });
    useCramped();
    const { status, objective } = solveMip(model, options);
    if (status === "node-limit" || expected.status === "node-limit") continue;
    expect([status, objective]).toEqual([
      expected.status,
      expected.objective && expect.closeTo(expected.objective, 3),
    ]);
  }
  expect(refusals).toBeGreaterThan(20);
});
