// How soon good solutions come: the mean over time of the incumbent's gap to the best value known
// (Berthold 2013), with a gap of 1 while there is none.
// Usage: integral MODELS... [--limit SECONDS]
import { parseArgs } from "node:util";
import { solveMip } from "@lp/mip";
import { inWorker } from "./peers/in-worker.js";
import type { Improvement } from "./peers/run.js";
import { geometricMean } from "./support/measure.js";
import { findModels, loadModel } from "./support/models.js";
import { Table } from "./support/table.js";

/** Keeps a gap near zero from deciding the mean of the ratios. */
const FLOOR = 0.01;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { limit: { type: "string", default: "10" } },
});
const timeLimit = Number(values.limit);

function meanGap(improvements: Improvement[], best: number): number {
  let [area, gap, since] = [0, 1, 0];
  for (const { seconds, objective } of improvements.filter((each) => each.seconds < timeLimit)) {
    area += gap * (seconds - since);
    since = seconds;
    gap = Math.min(
      1,
      Math.abs(objective - best) / Math.max(Math.abs(objective), Math.abs(best), 1e-6),
    );
  }
  return (area + gap * (timeLimit - since)) / timeLimit;
}

const solveWithHighs = inWorker("./highs-worker.js");
const table = new Table(["model", "@lp, %", "HiGHS, %"]);
const ratios: number[] = [];
for (const file of findModels(positionals)) {
  const model = loadModel(file);
  const ours: Improvement[] = [];
  solveMip(model, {
    timeLimit,
    onIncumbent: ({ objective }, { seconds }) => ours.push({ seconds, objective }),
  });
  const { improvements: theirs = [] } = await solveWithHighs({
    model,
    timeLimit,
    runs: 1,
    listsImprovements: true,
  });
  const known = [...ours, ...theirs].map(({ objective }) => objective);
  if (file.reference && file.reference.status !== "infeasible")
    known.push(file.reference.objective);
  if (known.length === 0) continue;
  const best = model.sense === "maximize" ? Math.max(...known) : Math.min(...known);
  const gaps = [meanGap(ours, best), meanGap(theirs, best)];
  ratios.push((gaps[0] + FLOOR) / (gaps[1] + FLOOR));
  table.row([file.name, ...gaps.map((gap) => (100 * gap).toFixed(1))]);
}
console.log(`\nOurs over HiGHS's, as a geometric mean: ${geometricMean(ratios).toFixed(2)}`);
