import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { type Job, WaitingError, Worker } from "bullmq";
import type { Base } from "../base.js";
import { Pool } from "../pool/pool.js";
import type { Outcome } from "../scenario.js";
import { Connection } from "./connection.js";
import type { ServeOptions } from "./serve-options.js";
import { type JobData, loadBase, QUEUE_NAME } from "./store.js";

const MOST_BASES = 4;
/** A scenario whose machine has died so often is taken for the cause, and fails. */
const MOST_STALLS = 3;
const CLOSING_MILLISECONDS = 3000;

/** The solves run on other threads, so this one is always free to renew their jobs' locks. */
export async function serve(url: string, options: ServeOptions): Promise<void> {
  const {
    threads,
    lease = 20,
    signal = new AbortController().signal,
    onWarning = (): void => {},
  } = options;
  const { redis } = await Connection.open(url, onWarning);
  const pool = new Pool(threads);
  const bases = new Map<string, Promise<Base>>();
  const baseOf = (id: string): Promise<Base> => {
    const base = bases.get(id) ?? loadBase(redis, id);
    bases.set(id, base);
    base.catch(() => bases.delete(id));
    for (const old of [...bases.keys()].slice(0, -MOST_BASES)) bases.delete(old);
    return base;
  };
  const solve = async (job: Job<JobData>, token?: string): Promise<Outcome> => {
    const base = await baseOf(job.data.batch);
    return pool.solve(base, job.data.edits).catch(async () => {
      await job.moveToWait(token);
      throw new WaitingError();
    });
  };
  const worker = new Worker<JobData, Outcome>(QUEUE_NAME, solve, {
    connection: redis,
    concurrency: pool.size,
    lockDuration: Math.ceil(1000 * lease),
    lockRenewTime: Math.ceil(250 * lease),
    stalledInterval: Math.ceil(500 * lease),
    maxStalledCount: MOST_STALLS,
    runRetryDelay: 1000,
  });
  // The connection reports its own faults, and a job whose lock was lost is solved again.
  worker.on("error", () => {});
  if (!signal.aborted) await once(signal, "abort");
  const closing = worker.close();
  await pool.close();
  await Promise.race([closing, sleep(CLOSING_MILLISECONDS, undefined, { ref: false })]);
  void worker.disconnect().catch(() => {});
  redis.disconnect();
}
