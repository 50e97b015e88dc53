import { describePlace, type Model, type Place, validateModel } from "@lp/model";
import { AMOUNT, validateOptions } from "@lp/model/internal";
import type { ActionLog } from "@lp/postsolve";
import { MODE, parseMode } from "./mode.js";
import { extractLog, extractModel } from "./problem/extract.js";
import { Problem } from "./problem/problem.js";
import { Scheduler } from "./scheduler.js";
import type { PresolveStats } from "./stats.js";
import { Verdict } from "./verdict.js";

/** The options of `presolve`. */
export interface PresolveOptions {
  /** Flags joined by `+`, such as `"all+es"` or `"simple+fdr"`. The default is `"all"`. */
  mode?: string;
  /** In seconds. When it is reached, the reductions made so far are returned. */
  timeLimit?: number;
}

/** A reduced model with its log, or the reason why there is no optimum. */
export type PresolveResult =
  | {
      /** Also when nothing or everything was removed. */
      status: "reduced";
      model: Model;
      /** What `postsolve` needs to turn a solution of `model` into one of the original. */
      log: ActionLog;
      stats: PresolveStats;
    }
  | {
      status: "infeasible" | "unbounded-or-infeasible";
      /** A sentence that names `place`. */
      reason: string;
      /** The row or column of the original model at which the fault showed. */
      place: Place;
      stats: PresolveStats;
    };

/**
 * Reduces a model to a smaller one with the same optimal objective. Names, sense and integrality
 * are kept, and with integer columns only reductions that are valid for them are made.
 */
export function presolve(model: Model, options: PresolveOptions = {}): PresolveResult {
  validateOptions<PresolveOptions>(options, { mode: MODE, timeLimit: AMOUNT });
  const { mode = "all", timeLimit = Infinity } = options;
  const deadline = Date.now() + 1000 * timeLimit;
  const flags = parseMode(mode);
  validateModel(model);
  const problem = new Problem(model, deadline);
  const before = { ...problem.size };
  const scheduler = new Scheduler(problem, flags);
  const stats = (): PresolveStats => ({
    before,
    after: { ...problem.size },
    rules: problem.log.ruleStats(),
    timedOut: problem.timedOut,
  });
  try {
    scheduler.run();
  } catch (verdict) {
    if (!(verdict instanceof Verdict)) throw verdict;
    const { status, place, fault } = verdict;
    return { status, reason: `${describePlace(model, place)} ${fault}`, place, stats: stats() };
  }
  const log = extractLog(problem, model);
  return { status: "reduced", model: extractModel(problem, log), log, stats: stats() };
}
