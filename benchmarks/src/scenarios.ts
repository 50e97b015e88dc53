// Scenarios of an LP through the batch, beside cold solves of the same scenarios on the same threads.
// Usage: scenarios MODELS... [--count SCENARIOS] [--threads COUNT]
import { once } from "node:events";
import { parseArgs } from "node:util";
import { Worker } from "node:worker_threads";
import { type Scenario, solveScenarios } from "@lp/batch";
import { Random } from "@lp/test-support";
import { findModels, loadModel } from "./support/models.js";
import { Table } from "./support/table.js";

/** Each scenario moves so many costs, and so many right-hand sides, by up to this share. */
const CHANGES = 5;
const SHARE = 0.1;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    count: { type: "string", default: "1000" },
    threads: { type: "string", default: "2" },
  },
});
const threads = Number(values.threads);

async function timedAsync<Result>(work: () => Promise<Result>): Promise<[Result, number]> {
  const start = performance.now();
  return [await work(), (performance.now() - start) / 1000];
}

const table = new Table(["model", "batch, s", "cold, s", "times as fast", "optimal", "disagree"]);
for (const file of findModels(positionals)) {
  const model = loadModel(file);
  const { cost, rowLower, rowUpper, colNames = [], rowNames = [] } = model;
  const random = new Random(1);
  const sideOf = (row: number): number => (rowLower[row] > -Infinity ? rowLower : rowUpper)[row];
  const isRange = (row: number): boolean =>
    rowLower[row] !== rowUpper[row] && rowUpper[row] - rowLower[row] < Infinity;
  const costly = [...cost.keys()].filter((col) => cost[col] !== 0);
  const bounded = [...rowLower.keys()].filter(
    (row) => sideOf(row) !== 0 && Number.isFinite(sideOf(row)) && !isRange(row),
  );
  const some = (list: number[]): number[] => [
    ...new Set(Array.from({ length: Math.min(CHANGES, list.length) }, () => random.pick(list))),
  ];
  const moved = (value: number): number => value * (1 + SHARE * (2 * random.fraction() - 1));
  const scenarios = Array.from(
    { length: Number(values.count) },
    (_, k): Scenario => ({
      name: String(k),
      changes: [
        ...some(costly).map((col) => ({
          change: "cost" as const,
          column: colNames[col],
          value: moved(cost[col]),
        })),
        ...some(bounded).map((row) => ({
          change: "rhs" as const,
          row: rowNames[row],
          value: moved(sideOf(row)),
        })),
      ],
    }),
  );
  const [warm, warmSeconds] = await timedAsync(() => solveScenarios(model, scenarios, { threads }));
  const coldShare = async (_: unknown, thread: number): Promise<(number | undefined)[]> => {
    const workerData = { model, scenarios: scenarios.filter((_, k) => k % threads === thread) };
    return (
      await once(
        new Worker(new URL("./support/cold-scenarios.js", import.meta.url), { workerData }),
        "message",
      )
    )[0];
  };
  const [cold, coldSeconds] = await timedAsync(() =>
    Promise.all(Array.from({ length: threads }, coldShare)),
  );
  const disagreements = warm.filter(({ objective }, k) => {
    const other = cold[k % threads][Math.floor(k / threads)];
    return objective !== other && !(Math.abs(Number(objective) / Number(other) - 1) < 1e-6);
  });
  const optimal = warm.filter(({ status }) => status === "optimal").length;
  table.row([
    file.name,
    ...[warmSeconds, coldSeconds, coldSeconds / warmSeconds].map((each) => each.toFixed(1)),
    optimal,
    disagreements.length,
  ]);
}
