import { solveMip } from "@lp/mip";
import type { Fault } from "../checker/fault.js";
import type { Search } from "../search.js";
import { judgeShape, type ShapeJudgement } from "./judge-shape.js";
import { FAMILY_NAMES, type Family, shapeTrial } from "./trial.js";

/** Long enough for a busy machine, and short enough that a hang does not fill the heap. */
const GRACE_SECONDS = 0.5;

export interface ShapeRun {
  /** The trials have the seeds from this on. */
  seed: number;
  count: number;
  /** Without it, each seed draws its family. */
  family?: Family | undefined;
  /** In seconds, for each search. */
  timeLimit: number;
}

type Counts = Record<ShapeJudgement["outcome"] | "most nodes" | "milliseconds", number>;

export interface ShapeTally {
  families: Record<string, Counts>;
  /** For each kind of fault, the trials that had it. */
  faults: Partial<Record<Fault["kind"], number>>;
}

export function runShapes(
  { seed, count, family, timeLimit }: ShapeRun,
  onFailure: (line: string) => void,
  search: Search = solveMip,
): ShapeTally {
  const tally: ShapeTally = { families: {}, faults: {} };
  for (const name of family ? [family] : FAMILY_NAMES) {
    const outcomes = { optimal: 0, infeasible: 0, unsolved: 0, fault: 0 };
    tally.families[name] = { ...outcomes, "most nodes": 0, milliseconds: 0 };
  }
  const settings = { solve: search, timeLimit, grace: GRACE_SECONDS };
  for (let each = seed; each < seed + count; each++) {
    const start = Date.now();
    const trial = shapeTrial(each, family);
    const { outcome, faults, detail, nodes } = judgeShape(trial, settings);
    const counts = tally.families[trial.family];
    counts[outcome]++;
    counts["most nodes"] = Math.max(counts["most nodes"], nodes);
    counts.milliseconds += Date.now() - start;
    for (const { kind } of faults) tally.faults[kind] = (tally.faults[kind] ?? 0) + 1;
    if (outcome === "fault" || outcome === "unsolved")
      onFailure(`${trial.family} ${each} ${JSON.stringify(trial.options)}: ${outcome}: ${detail}`);
  }
  return tally;
}
