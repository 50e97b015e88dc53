// Repeats the experiment of Świętanowski's Tables 4 to 8: what each set of rules removes, and what
// it saves the simplex method. Usage: paper-experiment MODELS... [--paper TEXT] [--chart SVG]
// With the paper as text, its figures stand beside ours for each model and not only on average.
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import type { Model } from "@lp/model";
import { whole } from "@lp/postsolve/internal";
import { presolve } from "@lp/presolve";
import { solveLp } from "@lp/simplex";
import { writeChart } from "./support/chart.js";
import { geometricMean, mean, timed } from "./support/measure.js";
import { findModels, loadModel, userPath } from "./support/models.js";
import { Table } from "./support/table.js";

const FIGURES = ["rows", "columns", "nonzeros", "iterations", "time"];

/** `average` is the paper's, in percent. `extra` names the table's further columns. */
const EXPERIMENTS = [
  { table: 4, mode: "simple", average: [8.73, 4.89, 3.79, 1.62, 8.33], extra: [] },
  {
    table: 5,
    mode: "fsc+es",
    average: [3.1, 6.41, 5.63, 1.51, 4.12],
    extra: ["free singletons", "relaxed rows"],
  },
  {
    table: 6,
    mode: "simple+fdr",
    average: [17.35, 10.38, 12.18, 7.1, 18.88],
    extra: ["forcing rows", "dominated rows"],
  },
  { table: 7, mode: "simple+ne", average: [8.73, 4.89, 4.31, -1.22, 6.64], extra: [] },
  {
    table: 8,
    mode: "simple+fsc+fdr+ne+es",
    average: [20.32, 16.76, 17.66, 5.72, 19.36],
    extra: ["free singletons", "relaxed rows", "forcing rows", "dominated rows"],
  },
  { table: undefined, mode: "all", average: [], extra: [] },
];

/** As in the paper's Table 3, the objective counts as a row and its entries as nonzeros. */
function paperSize({ matrix, cost }: Model): number[] {
  return [matrix.rows + 1, matrix.cols, matrix.start[matrix.cols] + cost.filter(Boolean).length];
}

function effort(model: Model, mode: string): number[] {
  const { result, milliseconds } = timed(() =>
    solveLp(model, { presolve: mode, algorithm: "dual" }),
  );
  if (result.status !== "optimal")
    throw new Error(`${model.name} is ${result.status} with ${mode}`);
  return [result.iterations, milliseconds];
}

/** The five figures, then the extra ones, in percent. */
function measure(model: Model, mode: string, extra: string[], plainEffort: number[]): number[] {
  const result = presolve(model, { mode });
  if (result.status !== "reduced") throw new Error(`${model.name}: ${result.reason}`);
  const before = [...paperSize(model), ...plainEffort];
  const after = [...paperSize(result.model), ...effort(model, mode)];
  const { rules } = result.stats;
  const shares: Record<string, number> = {
    "free singletons":
      (rules["free-column-singleton"].cols + rules["implied-free-column-singleton"].cols) /
      before[1],
    "relaxed rows":
      whole(result.log).actions.filter(({ kind }) => kind === "explicit-slack").length / before[0],
    "forcing rows": rules["forcing-row"].rows / before[0],
    "dominated rows": (rules["redundant-row"].rows + rules["bound-tightening"].rows) / before[0],
  };
  return [
    ...before.map((size, k) => 1 - after[k] / size),
    ...extra.map((name) => shares[name]),
  ].map((share) => 100 * share);
}

/** A line of the paper's table, in our order; empty where it has no figure. */
function paperFigures(
  text: string,
  table: number | undefined,
  name: string,
  extraCount: number,
): string[] {
  const body = text.split(`\nTable ${table}: `)[1]?.split("\nAverage")[0] ?? "";
  const cells =
    body
      .split("\n")
      .map((line) => line.split("\t"))
      .find(([first]) => first === name.toUpperCase()) ?? [];
  const figures = cells.slice(1).map((cell) => (/\d/.test(cell) ? cell : ""));
  const [iterations = "", time = ""] = figures.slice(3 + extraCount);
  return figures.length === 0
    ? []
    : [...figures.slice(0, 3), iterations, time, ...figures.slice(3, 3 + extraCount)];
}

function beside(ours: number[], theirs: (string | number)[]): string[] {
  return ours.map((figure, k) =>
    theirs[k] ? `${figure.toFixed(1)} (${Number(theirs[k]).toFixed(1)})` : figure.toFixed(1),
  );
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { paper: { type: "string" }, chart: { type: "string" } },
});
const paperText = values.paper ? readFileSync(userPath(values.paper), "utf8") : "";
const files = findModels(positionals);
// The first solve also pays for compiling the solver.
effort(loadModel(files[0]), "all");
const results = files.map((file) => {
  const model = loadModel(file);
  const plainEffort = effort(model, "off");
  return EXPERIMENTS.map(({ mode, extra }) => measure(model, mode, extra, plainEffort));
});
const averages = EXPERIMENTS.map((_, e) =>
  FIGURES.map((__, k) => mean(results.map((result) => result[e][k]))),
);
const labels = EXPERIMENTS.map(({ table, mode }) =>
  table ? `Table ${table}: ${mode}` : `Default: ${mode}`,
);

EXPERIMENTS.forEach(({ table, extra }, e) => {
  console.log(`\n${labels[e]}. Percent removed or saved; the paper's figures in brackets.\n`);
  const out = new Table([
    "model",
    ...[...FIGURES, ...extra].map((heading) => heading.padStart(14)),
  ]);
  for (const [m, { name }] of files.entries())
    out.row([name, ...beside(results[m][e], paperFigures(paperText, table, name, extra.length))]);
});
console.log("\nAverages\n");
const summary = new Table([
  "rules",
  ...FIGURES.map((heading) => heading.padStart(12)),
  "time, geometric",
]);
EXPERIMENTS.forEach(({ average }, e) => {
  const saved = 1 - geometricMean(results.map((result) => 1 - result[e][4] / 100));
  summary.row([labels[e], ...beside(averages[e], average), (100 * saved).toFixed(1)]);
});

if (values.chart) {
  const panels = [0, 2, 4];
  const bars = (name: string, panel: number, data: (number | undefined)[]) =>
    ({
      type: "bar",
      name,
      xAxisIndex: panel,
      yAxisIndex: panel,
      data: data.map((value) => value ?? "-"),
    }) as const;
  writeChart(
    values.chart,
    {
      legend: { top: 4 },
      grid: panels.map((_, panel) => ({
        left: 200 + 230 * panel,
        width: 200,
        top: 36,
        bottom: 50,
        outerBoundsMode: "none",
      })),
      xAxis: panels.map((k, gridIndex) => ({
        gridIndex,
        name: `${FIGURES[k]} ${k < 3 ? "removed" : "saved"}, %`,
        nameLocation: "middle",
        nameGap: 28,
      })),
      yAxis: panels.map((_, gridIndex) => ({
        gridIndex,
        type: "category",
        inverse: true,
        data: labels,
        axisLabel: { show: gridIndex === 0 },
      })),
      series: panels.flatMap((k, panel) => [
        bars(
          "@lp",
          panel,
          averages.map((average) => average[k]),
        ),
        bars(
          "1995",
          panel,
          EXPERIMENTS.map(({ average }) => average[k]),
        ),
      ]),
    },
    890,
    340,
  );
}
