// Presolves each hard shape at a usual size and at ten times that. Linear cost shows as ratios near 10.
// Usage: node --expose-gc presolve-scaling [SIZE]
import type { Model } from "@lp/model";
import { presolve } from "@lp/presolve";
import { timed } from "./support/measure.js";
import { SHAPES } from "./support/shapes.js";
import { Table } from "./support/table.js";

const size = Number(process.argv[2] ?? 20_000);

function usedMegabytes(): number {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}

/** Memory is the growth over one run, with the garbage that has not been collected by its end. */
function measure(model: Model, mode: string): { milliseconds: number; megabytes: number } {
  const { milliseconds } = timed(() => presolve(model, { mode }).status, 8);
  // Array buffers are freed only after a second collection.
  globalThis.gc?.();
  globalThis.gc?.();
  const before = usedMegabytes();
  const { status } = presolve(model, { mode });
  if (status !== "reduced") throw new Error(`a shape was found ${status}`);
  return { milliseconds, megabytes: usedMegabytes() - before };
}

const table = new Table([
  "shape",
  `ms at ${size}`,
  `ms at ${10 * size}`,
  "time ratio",
  `MB at ${size}`,
  `MB at ${10 * size}`,
  "memory ratio",
]);
for (const [name, make] of Object.entries(SHAPES)) {
  // Without doubleton equations the cascade is left to the singleton rule.
  const mode = name.startsWith("cascade") ? "simple+fdr+dc" : "all+es";
  const [small, large] = [size, 10 * size].map((each) => measure(make(each), mode));
  const figures = (["milliseconds", "megabytes"] as const).flatMap((key) => [
    small[key],
    large[key],
    large[key] / small[key],
  ]);
  table.row([name, ...figures.map((figure) => figure.toFixed(1))]);
}
