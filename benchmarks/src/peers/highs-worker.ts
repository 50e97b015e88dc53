// HiGHS runs on a thread of its own. Growing WebAssembly memory detaches an ArrayBuffer, after
// which V8 runs every typed-array loop of that thread more slowly.
import { parentPort } from "node:worker_threads";
import { highs, toHighs } from "@lp/test-support";
import { timed } from "../support/measure.js";
import type { Improvement, Job, Run } from "./run.js";

const STATUSES = new Map([
  [7, "optimal"],
  [8, "infeasible"],
  [10, "unbounded"],
  [13, "time-limit"],
]);

function solve({ model, timeLimit, runs, listsImprovements, usesBarrier }: Job): Run {
  const improvements: Improvement[] = [];
  const solver = highs.createModel();
  try {
    solver.options.set({ output_flag: false, time_limit: timeLimit, mip_rel_gap: 1e-6 });
    if (usesBarrier) solver.options.set({ solver: "ipm" });
    solver.passModel(toHighs(model));
    const { milliseconds } = timed(() => {
      solver.clearSolver();
      solver.zeroAllClocks();
      if (!listsImprovements) return solver.run();
      const start = performance.now();
      return solver.run({
        [highs.constants.callbackType.mipImprovingSolution]({ data }): undefined {
          const seconds = (performance.now() - start) / 1000;
          improvements.push({ seconds, objective: Number(data.objective_function_value) });
        },
      });
    }, runs);
    return {
      status: STATUSES.get(solver.getModelStatus()) ?? "failed",
      objective: solver.getObjectiveValue(),
      iterations: Number(solver.info.get("simplex_iteration_count")),
      nodes: Number(solver.info.get("mip_node_count")),
      milliseconds,
      improvements,
    };
  } finally {
    solver.dispose();
  }
}

parentPort?.on("message", (job: Job) => parentPort?.postMessage(solve(job)));
