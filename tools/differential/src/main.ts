// Usage: differential [--seed N] [--lps COUNT] [--mips COUNT] [--shrink]
import { parseArgs } from "node:util";
import { writeLp } from "@lp/lp-format";
import { judge } from "./judge.js";
import { idleRules, runTrials, type Tally } from "./run.js";
import { shrink } from "./shrink.js";

const { values } = parseArgs({
  options: {
    seed: { type: "string", default: "0" },
    lps: { type: "string", default: "200000" },
    mips: { type: "string", default: "50000" },
    shrink: { type: "boolean" },
  },
});

function run(kind: "LP" | "MIP", count: string): Tally {
  if (!/^\d+$/.test(count + values.seed))
    throw new Error("the seed and the counts are whole numbers");
  return runTrials(kind, Number(values.seed), Number(count), (seed, trial, detail) => {
    const { model, options } = trial;
    console.log(`${kind} ${seed} ${JSON.stringify(options)}: ${detail}`);
    if (!values.shrink) return;
    const small = shrink(
      model,
      (smaller) => judge({ ...trial, model: smaller }).outcome === "fault of ours",
    );
    console.log(
      judge({ ...trial, model: small }).detail,
      `\n${new TextDecoder().decode(writeLp(small))}`,
    );
  });
}

const [lps, mips] = [run("LP", values.lps), run("MIP", values.mips)];
const beside = (first: Record<string, number>, second: Record<string, number>): object =>
  Object.fromEntries(
    Object.keys({ ...first, ...second }).map((key) => [
      key,
      { LPs: first[key] ?? 0, MIPs: second[key] ?? 0 },
    ]),
  );
console.table(beside(lps.firings, mips.firings));
console.table(beside(lps.outcomes, mips.outcomes));
const idle = idleRules(lps, mips);
const faults = lps.outcomes["fault of ours"] + mips.outcomes["fault of ours"];
const unsettled = lps.outcomes.unsettled + mips.outcomes.unsettled;
console.log(
  `${values.lps} LPs, ${values.mips} MIPs: faults of ours ${faults}, unsettled ${unsettled}, rules that never fired ${idle.length}`,
);
process.exitCode = faults + unsettled + idle.length > 0 ? 1 : 0;
