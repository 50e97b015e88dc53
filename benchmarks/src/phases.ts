// Where our time goes, in percent. Usage: phases MODELS... [--mip]
import { parseArgs } from "node:util";
import { solveMip } from "@lp/mip";
import { solveLp } from "@lp/simplex";
import { builds } from "@lp/simplex/internal";
import { CompiledKernel } from "@lp/sparse/internal";
import { mean, timed } from "./support/measure.js";
import { findModels, loadModel } from "./support/models.js";
import { LP_PHASES, MIP_PHASES, profilePhases } from "./support/phase-profile.js";
import { Table } from "./support/table.js";

// The release build has no names of functions.
const named = new URL("generated/named.js", import.meta.resolve("@lp/simplex"));
builds.compiled = new CompiledKernel((await import(named.href)).BINARY);

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { mip: { type: "boolean" } },
});
const phases = values.mip ? MIP_PHASES : LP_PHASES;
const percent = (share: number): string => (100 * share).toFixed(0);
const table = new Table(["model", "ms", ...phases.map(([name]) => name)]);
const all: number[][] = [];
for (const file of findModels(positionals)) {
  const model = loadModel(file);
  const solve = (): unknown => (values.mip ? solveMip(model, { timeLimit: 60 }) : solveLp(model));
  const { milliseconds } = timed(solve, 1);
  const shares = await profilePhases(phases, solve);
  all.push(shares);
  table.row([file.name, milliseconds.toFixed(0), ...shares.map(percent)]);
}
table.row(["mean", "", ...phases.map((_, k) => percent(mean(all.map((shares) => shares[k]))))]);
