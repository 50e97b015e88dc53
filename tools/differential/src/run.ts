import { type Judgement, judge } from "./judge.js";
import type { Search } from "./search.js";
import { lpTrial, mipTrial, type Trial } from "./trials.js";

export interface Tally {
  outcomes: Record<Judgement["outcome"], number>;
  /** For each presolve rule, the models in which it fired. */
  firings: Record<string, number>;
}

/** The models have the seeds from `seed` on, so any one of them can be run alone. */
export function runTrials(
  kind: "LP" | "MIP",
  seed: number,
  count: number,
  onFault: (seed: number, trial: Trial, detail: string) => void,
  search?: Search,
): Tally {
  const outcomes = {
    agreed: 0,
    "fault of HiGHS": 0,
    "within tolerance": 0,
    "no verdict": 0,
    unsettled: 0,
    "fault of ours": 0,
  };
  const firings: Tally["firings"] = {};
  for (let each = seed; each < seed + count; each++) {
    const trial = (kind === "LP" ? lpTrial : mipTrial)(each);
    const { outcome, detail, rules } = judge(trial, search);
    outcomes[outcome]++;
    for (const [rule, { actions }] of Object.entries(rules))
      firings[rule] = (firings[rule] ?? 0) + Math.sign(actions);
    if (outcome === "fault of ours" || outcome === "unsettled") onFault(each, trial, detail);
  }
  return { outcomes, firings };
}

export function idleRules(...tallies: Tally[]): string[] {
  return Object.keys(tallies[0].firings).filter((rule) =>
    tallies.every(({ firings }) => !firings[rule]),
  );
}
