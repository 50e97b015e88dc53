import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { StartThread } from "../messages.js";

export const startThread: StartThread = (onReport, onDeath) => {
  // The host's own flags, such as --input-type, need not suit this file.
  const worker = new Worker(new URL("./node-worker.js", import.meta.url), { execArgv: [] });
  worker.on("message", onReport).on("error", onDeath).on("exit", onDeath).unref();
  return {
    send: (job) => worker.postMessage(job),
    stop: () => worker.terminate(),
  };
};

/** Node counts the cores that the process may run on, but not a container's share of their time. */
export function usableCores(): number {
  let share = Infinity;
  try {
    const [quota, period] = readFileSync("/sys/fs/cgroup/cpu.max", "utf8").split(" ").map(Number);
    share = Math.ceil(quota / period) || Infinity;
  } catch {}
  return Math.min(availableParallelism(), share);
}
