// A solve as an application has it: the first of a fresh process, a warm one, and one after a `fetch`,
// which detaches a buffer and so slows the thread's typed arrays for good. Usage: cold-start MODELS...
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { geometricMean } from "./support/measure.js";
import { findModels } from "./support/models.js";
import { Table } from "./support/table.js";

const SCRIPT = fileURLToPath(new URL("./support/three-solves.js", import.meta.url));
const KERNELS = ["wasm", "js"];

const table = new Table([
  "model",
  ...KERNELS.flatMap((kernel) =>
    ["first", "warm", "after fetch"].map((when) => `${kernel} ${when}, ms`),
  ),
]);
const rows: number[][] = [];
for (const file of findModels(process.argv.slice(2))) {
  const row = KERNELS.flatMap((kernel): number[] =>
    JSON.parse(
      execFileSync(process.execPath, [SCRIPT, JSON.stringify(file), kernel], { encoding: "utf8" }),
    ),
  );
  rows.push(row);
  table.row([file.name, ...row.map((milliseconds) => milliseconds.toFixed(0))]);
}
table.row([
  "geometric mean",
  ...rows[0].map((_, k) => geometricMean(rows.map((row) => row[k])).toFixed(0)),
]);
