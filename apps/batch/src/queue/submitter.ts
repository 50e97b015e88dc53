import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "@lp/model";
import { Queue } from "bullmq";
import type { Backlog } from "../base.js";
import type { Outcome } from "../scenario.js";
import { Connection } from "./connection.js";
import { baseKey, type JobData, KEEP_SECONDS, keepBase, QUEUE_NAME } from "./store.js";

const JOBS_AT_ONCE = 200;
const POLL_MILLISECONDS = 100;
const LONGEST_OUTAGE_SECONDS = 60;
const LONELY_SECONDS = 10;

const JOB_OPTIONS = {
  attempts: 4,
  backoff: { type: "exponential", delay: 500 },
  removeOnComplete: { age: KEEP_SECONDS },
  removeOnFail: { age: KEEP_SECONDS },
};

/**
 * Submits scenarios and collects their results. A job's id is its batch's and its number, so to submit it
 * again does nothing. Results are read from the jobs and not from events, which an outage would lose.
 */
export class Submitter {
  private readonly connection: Connection;
  private readonly queue: Queue<JobData, Outcome>;
  private readonly onWarning: (message: string) => void;
  private isClosed: boolean = false;

  private constructor(connection: Connection, onWarning: (message: string) => void) {
    this.connection = connection;
    this.onWarning = onWarning;
    this.queue = new Queue(QUEUE_NAME, { connection: connection.redis });
    // The connection reports its own faults.
    this.queue.on("error", () => {});
  }

  static async connect(url: string, onWarning: (message: string) => void): Promise<Submitter> {
    return new Submitter(await Connection.open(url, onWarning), onWarning);
  }

  async solve(backlog: Backlog): Promise<void> {
    const done = new AbortController();
    try {
      await Promise.race([this.submitAndCollect(backlog), this.watch(backlog.signal, done.signal)]);
    } finally {
      done.abort();
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.connection.redis.disconnect();
  }

  private async submitAndCollect(backlog: Backlog): Promise<void> {
    const { base, pending } = backlog;
    const { redis } = this.connection;
    let isSubmitted = false;
    let lonelyAt = Date.now() + 1000 * LONELY_SECONDS;
    while (pending.size > 0 && !this.isClosed) {
      const before = pending.size;
      try {
        await keepBase(redis, base);
        if (!isSubmitted) await this.submit(backlog, [...pending.keys()]);
        isSubmitted = true;
        await this.collect(backlog);
        if (Date.now() > lonelyAt) {
          lonelyAt = Infinity;
          if ((await this.queue.getActiveCount()) === 0 && pending.size === before)
            this.onWarning(
              `nobody seems to serve ${this.connection.place}: run smip-batch -work there`,
            );
        }
      } catch (error) {
        // A server that has just restarted refuses commands until it has read its files.
        if (!/^LOADING|Connection is closed/.test((error as Error).message))
          throw this.blamed(error as Error);
      }
      if (pending.size === before) await sleep(POLL_MILLISECONDS);
      else lonelyAt = Infinity;
    }
    if (pending.size === 0) await redis.del(baseKey(base.id));
  }

  private blamed(error: Error): Error {
    return error.name === "ReplyError"
      ? new InputError(`${this.connection.place} refuses: ${error.message}`)
      : error;
  }

  private async submit({ base, pending }: Backlog, indices: number[]): Promise<void> {
    for (let from = 0; from < indices.length; from += JOBS_AT_ONCE) {
      const jobs = indices.slice(from, from + JOBS_AT_ONCE).map((index) => ({
        name: "scenario",
        data: { batch: base.id, edits: pending.get(index) ?? [] },
        opts: { ...JOB_OPTIONS, jobId: `${base.id}-${index}` },
      }));
      await this.queue.addBulk(jobs);
    }
  }

  /** Jobs begin in order, so it looks no further than a stretch of which none has begun. */
  private async collect(backlog: Backlog): Promise<void> {
    const indices = [...backlog.pending.keys()];
    for (let from = 0, hasBegun = true; from < indices.length && hasBegun; from += JOBS_AT_ONCE) {
      const stretch = indices.slice(from, from + JOBS_AT_ONCE);
      const jobs = await Promise.all(
        stretch.map((index) => this.queue.getJob(`${backlog.base.id}-${index}`)),
      );
      if (this.isClosed) return;
      for (const [k, job] of jobs.entries())
        if (job?.finishedOn)
          backlog.finish(
            stretch[k],
            job.returnvalue ?? { status: "error", message: job.failedReason },
          );
      await Promise.all(jobs.map((job) => job?.finishedOn && this.queue.remove(job.id as string)));
      // A server that does not keep its data forgets jobs in a restart.
      await this.submit(
        backlog,
        stretch.filter((_, k) => !jobs[k]),
      );
      hasBegun = jobs.some((job) => !job || job.processedOn);
    }
  }

  /** Rejects at the user's signal or after a long outage, when commands would wait for ever. */
  private async watch(signal: AbortSignal | undefined, done: AbortSignal): Promise<void> {
    for (const { connection } = this; !done.aborted; await sleep(POLL_MILLISECONDS)) {
      signal?.throwIfAborted();
      if (Date.now() - (connection.lostAt ?? Infinity) > 1000 * LONGEST_OUTAGE_SECONDS)
        throw new InputError(
          `${connection.place} has been out of reach for ${LONGEST_OUTAGE_SECONDS} seconds`,
        );
    }
  }
}
