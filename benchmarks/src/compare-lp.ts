// Solves LPs with us and with HiGHS, one after the other, from a model in memory.
// Usage: compare-lp MODELS... [--limit SECONDS] [--options JSON]
import { parseArgs } from "node:util";
import { solveLp } from "@lp/simplex";
import { inWorker } from "./peers/in-worker.js";
import { geometricMean, timed } from "./support/measure.js";
import { findModels, loadModel } from "./support/models.js";
import { Table } from "./support/table.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    limit: { type: "string", default: "120" },
    options: { type: "string", default: "{}" },
  },
});
const timeLimit = Number(values.limit);
const solveWithHighs = inWorker("./highs-worker.js");
const table = new Table([
  "model",
  "ms",
  "HiGHS ms",
  "ratio",
  "iterations",
  "HiGHS iterations",
  "result",
]);
const timeRatios: number[] = [];
const iterationRatios: number[] = [];
for (const file of findModels(positionals)) {
  const { integrality, sets, ...model } = loadModel(file);
  const { result, milliseconds } = timed(() =>
    solveLp(model, { timeLimit, ...JSON.parse(values.options) }),
  );
  const peer = await solveWithHighs({ model, timeLimit, runs: 4 });
  // The constants keep noise in very short runs from deciding the means.
  const ratio = (milliseconds + 1) / (peer.milliseconds + 1);
  timeRatios.push(ratio);
  iterationRatios.push((result.iterations + 10) / ((peer.iterations ?? 0) + 10));
  const gap =
    result.status === "optimal"
      ? Math.abs(result.objective - Number(peer.objective)) / (1 + Math.abs(result.objective))
      : 0;
  const verdict =
    result.status !== peer.status
      ? `${result.status}, HiGHS ${peer.status}`
      : gap > 1e-6
        ? `differs by ${gap.toPrecision(2)}`
        : result.status;
  table.row([
    file.name,
    milliseconds.toFixed(1),
    peer.milliseconds.toFixed(1),
    ratio.toFixed(2),
    result.iterations,
    peer.iterations ?? "",
    verdict,
  ]);
}
const [time, iterations] = [timeRatios, iterationRatios].map((ratios) =>
  geometricMean(ratios).toFixed(2),
);
console.log(
  `\nGeometric mean over HiGHS on ${timeRatios.length} models: time ${time}, iterations ${iterations}`,
);
