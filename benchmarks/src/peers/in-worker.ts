import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { Job, Run } from "./run.js";

/** A peer that answers jobs on a thread of its own, which starts with the first. */
export function inWorker(file: string): (job: Job) => Promise<Run> {
  let worker: Worker | undefined;
  return async (job) => {
    worker ??= new Worker(new URL(file, import.meta.url));
    worker.ref();
    worker.postMessage(job);
    const [run] = await once(worker, "message");
    worker.unref();
    return run;
  };
}
