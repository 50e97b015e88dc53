import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { describe, expect, onTestFinished, test } from "vitest";
import { programPath, workspace } from "./workspace.js";

const built = (name) => JSON.stringify(new URL(`../dist/cli/${name}.js`, import.meta.url).href);

/** A program that is launched as ours are, and whose solve is this synchronous code. */
const standIn = (solve) =>
  workspace({
    "main.mjs": `import { launch } from ${built("launch")};
      launch("busy", new URL("busy.mjs", import.meta.url));`,
    "busy.mjs": `import { writeSync } from "node:fs";
      import { interruptibly } from ${built("supervision")};
      export const busy = { name: "busy", options: [], run: () => interruptibly((signal) => { ${solve} }) };`,
  });

describe.skipIf(process.platform === "win32")("in a solve that never pauses", () => {
  test.each(["SIGINT", "SIGTERM"])(
    "the first %s shows, and the second ends the program",
    async (name) => {
      const { folder } = standIn(`writeSync(1, "solving"); while (!signal.aborted);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
      writeSync(1, "asked to stop"); for (;;);`);
      const child = spawn(process.execPath, ["main.mjs", "model"], { cwd: folder });
      onTestFinished(() => void child.kill("SIGKILL"));
      const said = [];
      child.stdout.on("data", (chunk) => {
        said.push(String(chunk));
        child.kill(name);
      });
      expect([await once(child, "close"), said]).toEqual([
        [null, name],
        ["solving", "asked to stop"],
      ]);
    },
  );
});

test("a full heap is called that, in the logs too", () => {
  const terms = Array.from({ length: 1e6 }, (_, k) => `x${k}`).join("\n+");
  const space = workspace({ model: `Minimize\n${terms}\nEnd\n` });
  const words = ["--max-old-space-size=48", programPath("smip"), "model"];
  const { status, stderr } = spawnSync(process.execPath, words, {
    cwd: space.folder,
    encoding: "utf8",
  });
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^smip: out of memory: .*max-old-space-size.*\n$/),
  ]);
  expect([space.text("smip.err"), space.text("smip.log")]).toEqual([stderr, stderr]);
});

test("so is an array that cannot be had", () => {
  const { folder } = standIn("new ArrayBuffer(2 ** 52);");
  expect(
    spawnSync(process.execPath, ["main.mjs", "model"], { cwd: folder, encoding: "utf8" }),
  ).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^busy: out of memory/),
  });
});
