import { parentPort } from "node:worker_threads";
import { transpose } from "@lp/sparse";
import loadGlpk, { type LP } from "glpk.js/node";
import { timed } from "../support/measure.js";
import type { Job, Run } from "./run.js";

const glpk = await loadGlpk();

function bounds(lb: number, ub: number): { type: number; lb: number; ub: number } {
  if (lb === ub) return { type: glpk.GLP_FX, lb, ub };
  if (lb > -Infinity) return { type: ub < Infinity ? glpk.GLP_DB : glpk.GLP_LO, lb, ub };
  return { type: ub < Infinity ? glpk.GLP_UP : glpk.GLP_FR, lb, ub };
}

/** The time includes passing the model in, as glpk.js has no separate step for that. */
function solve({ model, timeLimit, runs }: Job): Run {
  const { start, index, value } = transpose(model.matrix);
  const names = Array.from(model.cost, (_, col) => `x${col}`);
  const problem: LP = {
    name: "model",
    objective: {
      name: "objective",
      direction: model.sense === "maximize" ? glpk.GLP_MAX : glpk.GLP_MIN,
      vars: names.map((name, col) => ({ name, coef: model.cost[col] })),
    },
    subjectTo: Array.from(model.rowLower, (lower, row) => ({
      name: `r${row}`,
      vars: Array.from(index.subarray(start[row], start[row + 1]), (col, k) => ({
        name: names[col],
        coef: value[start[row] + k],
      })),
      bnds: bounds(lower, model.rowUpper[row]),
    })),
    bounds: names.map((name, col) => ({
      name,
      ...bounds(model.colLower[col], model.colUpper[col]),
    })),
    generals: names.filter((_, col) => model.integrality?.[col]),
  };
  const { result, milliseconds } = timed(
    () => glpk.solve(problem, { tmlim: timeLimit, msglev: glpk.GLP_MSG_OFF }).result,
    runs,
  );
  const otherwise = milliseconds >= 1000 * timeLimit ? "time-limit" : "failed";
  return {
    status: result.status === glpk.GLP_OPT ? "optimal" : otherwise,
    objective: result.z + model.offset,
    milliseconds,
  };
}

parentPort?.on("message", (job: Job) => parentPort?.postMessage(solve(job)));
