// A search with helpers that all run on the calling thread. Its course is that of one on real threads, so
// it serves to test very many small models, and to count the work of more threads than there are cores.
import type { MipOptions, MipSolution } from "@lp/mip";
import type { Model } from "@lp/model";
import { finish } from "@lp/run";
import { Helper } from "./helper.js";
import type { StartThread } from "./messages.js";
import { searchWithTeam } from "./solve-parallel.js";
import { type Pace, Team } from "./team.js";

declare function structuredClone<Value>(value: Value): Value;

/** Shares out even the smallest tree, a few nodes at a time. */
export const EAGER_PACE: Pace = {
  longSearch: 0,
  loading: 0,
  jobShare: 0,
  shortestJob: 5000,
  longestJob: 5000,
};

export const startPretence: StartThread = (onReport) => {
  let helper: Helper | undefined;
  return {
    send(original): void {
      const job = structuredClone(original);
      if (job.setup) {
        helper?.release();
        helper = finish(Helper.create(job.setup, { aborted: false }));
      }
      if (helper) onReport(structuredClone(finish(helper.work(job))));
    },
    stop: async () => helper?.release(),
  };
};

/** `span` is the work on the longest path: what the search would take with a core for each thread. */
export function rehearse(
  model: Model,
  options: MipOptions,
  threads: number,
  pace?: Pace,
): { solution: MipSolution; span: number; jobs: number } {
  const team = new Team(threads, startPretence, pace);
  try {
    const solution = finish(searchWithTeam(model, options, team));
    return {
      solution,
      jobs: team.jobs,
      span: (team.monitor?.work ?? Number.NaN) + team.simulatedWaiting,
    };
  } finally {
    void team.stop();
  }
}
