import type { Model, Solution } from "@lp/model";
import { writeMps, writeSolution } from "@lp/mps";
import { type ActionLog, writeActionLog } from "@lp/postsolve";

export interface Written {
  bytes: Uint8Array<ArrayBuffer>;
  /** What the writer had to change. */
  warnings: string[];
}

export function writeModel(model: Model): Written {
  const warnings: string[] = [];
  return {
    bytes: writeMps(model, { onWarning: ({ message }) => warnings.push(message) }),
    warnings,
  };
}

export function writeLog(log: ActionLog): Written {
  return { bytes: writeActionLog(log), warnings: [] };
}

export function writeListing(model: Model, solution: Solution): Written {
  return { bytes: writeSolution(model, solution), warnings: [] };
}
