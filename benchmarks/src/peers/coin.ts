import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeMps } from "@lp/mps";
import { timed } from "../support/measure.js";
import type { Job, Run } from "./run.js";

/** Runs the native program `clp` or `cbc`. The time that it takes to start, read and write is taken off. */
export function solveWithCoin(
  program: "clp" | "cbc",
  { model, timeLimit, runs, usesBarrier }: Job,
): Run {
  const folder = mkdtempSync(join(tmpdir(), "lp-bench-"));
  try {
    writeFileSync(join(folder, "model.mps"), writeMps(model));
    const run = (...words: string[]): string => {
      const { stdout, error, signal } = spawnSync(program, ["model.mps", ...words], {
        cwd: folder,
        encoding: "utf8",
        maxBuffer: 1e9,
      });
      if (error) throw new Error(`${program} did not run: ${error.message}`);
      if (signal) throw new Error(`${program} died of ${signal}`);
      return stdout;
    };
    const settings = [
      ...(model.sense === "maximize" ? ["-max"] : []),
      "-seconds",
      String(timeLimit),
      ...(program === "cbc" ? ["-ratioGap", "1e-6"] : []),
    ];
    const reading = timed(() => run("-solution", "unsolved")).milliseconds;
    const { result, milliseconds } = timed(
      () => run(...settings, usesBarrier ? "-barrier" : "-solve", "-solution", "answer"),
      runs,
    );
    const [verdict, objective] = readFileSync(join(folder, "answer"), "utf8")
      .split("\n")[0]
      .split(" - objective value ");
    const status = verdict.startsWith("Stopped")
      ? "time-limit"
      : verdict.split(" ")[0].toLowerCase();
    const count = (pattern: RegExp): number | undefined =>
      Number(pattern.exec(result)?.[1]) || undefined;
    return {
      status,
      objective: Number(objective),
      iterations: count(/(\d+) iterations time/) ?? count(/Total iterations: +(\d+)/),
      nodes: count(/Enumerated nodes: +(\d+)/),
      milliseconds: Math.max(0, milliseconds - reading),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
