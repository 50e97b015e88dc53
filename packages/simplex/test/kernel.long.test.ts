// The builds of the kernel agree to the bit, and its memory behaves.
import { spawnSync } from "node:child_process";
import { serialize } from "node:v8";
import { OptionError } from "@lp/model";
import { finish, Monitor } from "@lp/run";
import { CompiledKernel } from "@lp/sparse/internal";
import { denseModel, Random, randomLp } from "@lp/test-support";
import { afterEach, expect, test, vi } from "vitest";
import { builds } from "../src/engine/builds.js";
import { SimplexEngine } from "../src/engine/engine.js";
import { BINARY as DEBUG } from "../src/generated/debug.js";
import { BINARY as RELEASE } from "../src/generated/release.js";
import { LpSolver, solveLp, solveLpAsync } from "../src/index.js";

const original = { ...builds };
afterEach(() => {
  Object.assign(builds, original);
  vi.unstubAllGlobals();
});

/** A packing LP whose factors fill in. */
function filling(seed, size) {
  const random = new Random(seed);
  const entries = () =>
    Array.from({ length: 2 * size }, () =>
      random.chance(8 / size) ? random.integer(1, 99) / 7 : 0,
    );
  return denseModel({
    sense: "maximize",
    cost: Array.from({ length: 2 * size }, () => random.integer(1, 20)),
    bounds: Array.from({ length: 2 * size }, () => [0, 50]),
    rows: Array.from({ length: size }, () => [-Infinity, entries(), random.integer(50, 99)]),
  });
}

/** Starts in the least memory that there is, so that it must move again and again. */
const useCramped = (binary) =>
  Object.assign(builds, { compiled: new CompiledKernel(binary, 1), roominess: 0 });

test("all builds give the same iterations and bits on small models", () => {
  const binaries = [RELEASE, DEBUG].map((binary) => new CompiledKernel(binary));
  for (let seed = 0; seed < 1500; seed++) {
    const random = new Random(seed);
    const model = randomLp(seed, random.pick([4, 10, 30]));
    const options = {
      algorithm: random.pick(["dual", "primal"]),
      pricing: random.pick(["rc", "se", "ase"]),
      presolve: random.pick(["off", "all"]),
    };
    const expected = solveLp(model, { ...options, kernel: "js" });
    for (const compiled of binaries) {
      builds.compiled = compiled;
      expect(solveLp(model, { ...options, kernel: "wasm" }), `${seed}`).toStrictEqual(expected);
    }
  }
});

test.each(["dual", "primal"])(
  "moves to larger memories change no bit of a %s solve",
  (algorithm) => {
    for (let seed = 0; seed < 24; seed++) {
      const model = filling(seed, 30 + 8 * seed);
      const expected = solveLp(model, { algorithm, kernel: "js" });
      useCramped(seed % 2 ? RELEASE : DEBUG);
      expect(solveLp(model, { algorithm, kernel: "wasm" })).toStrictEqual(expected);
      expect(expected.status).toBe("optimal");
    }
  },
);

test("the debug build checks indices", () => {
  const model = denseModel({ cost: [1], rows: [[1, [1], 2]] });
  model.matrix.index[0] = 5;
  builds.compiled = new CompiledKernel(DEBUG);
  expect(() => finish(SimplexEngine.create(model, { kernel: "wasm" }, new Monitor()))).toThrow(
    "index 5 of a kernel array of length 1",
  );
});

test("a solve goes on in JavaScript when no larger memory can be had, unless WebAssembly was asked for", () => {
  const model = filling(1, 200);
  const { objective } = solveLp(model, { kernel: "js" });
  const { Module, Instance, Memory } = WebAssembly;
  const refusals = [];
  for (const mostPages of [0, 2, 4, 8]) {
    class Limited extends Memory {
      constructor(size) {
        if (size.initial > mostPages) throw new RangeError(`refusal ${refusals.push(mostPages)}`);
        super(size);
      }
    }
    vi.stubGlobal("WebAssembly", { Module, Instance, Memory: Limited });
    useCramped(RELEASE).name = undefined;
    expect(solveLp(model).objective).toBeCloseTo(objective, 7);
    useCramped(RELEASE);
    expect(() => solveLp(model, { kernel: "wasm" })).toThrow(OptionError);
  }
  expect(refusals).toContain(8);
});

test("engines that live at once keep apart", async () => {
  const models = Array.from({ length: 12 }, (_, seed) => filling(seed, 40));
  const expected = models.map((model) => solveLp(model));
  const inner = [];
  const onProgress = () => void inner.push(solveLp(models[1]));
  expect(solveLp(models[0], { onProgress })).toStrictEqual(expected[0]);
  expect(inner[0]).toStrictEqual(expected[1]);

  let now = 0;
  vi.spyOn(Date, "now").mockImplementation(() => (now += 50));
  expect(await Promise.all(models.map((model) => solveLpAsync(model)))).toStrictEqual(expected);
  vi.restoreAllMocks();

  // There are more of these than idle memories, so each is moved out and back between its solves.
  const histories = ["js", "wasm"].map((kernel) => {
    const solvers = models.map((model) => new LpSolver(model));
    return [0, 1, 2, 3].flatMap((round) =>
      solvers.map((solver) => {
        solver.setColumnBounds(round, 1, 1);
        return solver.solve({ kernel });
      }),
    );
  });
  expect(histories[1]).toStrictEqual(histories[0]);
});

test("no result is a view on the kernel's memory", () => {
  const { colValue, rowValue, colDual, rowDual, basis } = solveLp(filling(1, 20), {
    kernel: "wasm",
  });
  for (const array of [colValue, rowValue, colDual, rowDual, basis.colStatus, basis.rowStatus])
    expect(array.buffer.byteLength).toBe(array.byteLength);
});

const SCRIPT = `
  import { LpSolver, solveLp } from "@lp/simplex";
  import { readFileSync } from "node:fs";
  import { deserialize } from "node:v8";
  const model = deserialize(readFileSync(0));
  const tryWasm = () => { try { return solveLp(model, { kernel: "wasm" }).status; } catch (error) { return error.option; } };
`;

function runScript(command, script) {
  const { stdout, stderr } = spawnSync(
    "sh",
    ["-c", `${command} --input-type=module -e "$SCRIPT"`],
    {
      input: serialize(filling(1, 12)),
      env: { ...process.env, NODE: process.execPath, SCRIPT: SCRIPT + script },
      encoding: "utf8",
    },
  );
  return stdout.trim() || stderr;
}

test.for([
  ["without WebAssembly", '"$NODE" --no-expose-wasm'],
  ["with too little address space", 'ulimit -v 4000000; "$NODE"'],
])("%s the JavaScript build runs", ([, command], { skip }) => {
  skip(process.platform !== "linux", "the limits are Linux's");
  const script = "console.log(solveLp(model).objective, tryWasm());";
  expect(runScript(command, script)).toBe(`${solveLp(filling(1, 12)).objective} kernel`);
});

test("many solves and abandoned solvers take few memories, and none ever grows", ({ skip }) => {
  skip(process.platform === "win32", "it needs a shell");
  const script = `
    const { Memory } = WebAssembly;
    const buffers = [];
    WebAssembly.Memory = function (size) { const memory = new Memory(size); buffers.push(memory.buffer); return memory; };
    const used = () => { gc(); gc(); const { heapUsed, arrayBuffers } = process.memoryUsage(); return heapUsed + arrayBuffers; };
    const work = (share) => {
      for (let k = 0; k < 100000 * share; k++) solveLp(model, { kernel: "wasm" });
      for (let k = 0; k < 10000 * share; k++) { const solver = new LpSolver(model); solver.solve(); solver.solve(); }
    };
    work(0.02);
    const before = used();
    work(1);
    console.log(buffers.length <= 6, buffers.every((buffer) => buffer.byteLength > 0), used() - before < 2e6);
  `;
  expect(runScript('"$NODE" --expose-gc', script)).toBe("true true true");
});
