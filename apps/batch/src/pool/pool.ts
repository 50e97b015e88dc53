import type { Requirement } from "@lp/model/internal";
import { usableCores } from "@lp/parallel/internal";
import { Piscina } from "piscina";
import type { Backlog, Base } from "../base.js";
import type { Edit } from "../edits.js";
import type { Outcome } from "../scenario.js";
import type { Task } from "./thread.js";

export const MOST_THREADS = 1024;
export const THREADS: Requirement = {
  holds: (value) =>
    Number.isInteger(value) && (value as number) >= 1 && (value as number) <= MOST_THREADS,
  wanted: `a whole number from 1 to ${MOST_THREADS}`,
};

/** Threads that solve scenarios. One that crashes is replaced. */
export class Pool {
  readonly size: number;
  private readonly threads: Piscina<Task, Outcome>;
  private isClosed: boolean = false;

  constructor(size: number = usableCores()) {
    this.size = size;
    // This code runs in dist/bundle, beside the thread's.
    const filename = new URL("./thread.js", import.meta.url).href;
    this.threads = new Piscina({
      filename,
      minThreads: 0,
      maxThreads: size,
      idleTimeout: 60_000,
      execArgv: [],
    });
  }

  /** A crash is the scenario's outcome. It rejects only once the pool is closed. */
  async solve(base: Base, edits: Edit[]): Promise<Outcome> {
    if (this.isClosed) throw new Error("the pool is closed");
    try {
      return await this.threads.run({ base, edits });
    } catch (error) {
      if (this.isClosed) throw error;
      return { status: "error", message: error instanceof Error ? error.message : String(error) };
    }
  }

  close(): Promise<void> {
    this.isClosed = true;
    return this.threads.destroy();
  }
}

/** In shared memory, so that the model is not copied for each scenario. */
export function shared(bytes: Uint8Array): Uint8Array {
  const copy = new Uint8Array(new SharedArrayBuffer(bytes.length));
  copy.set(bytes);
  return copy;
}

export async function solveInPool(
  { base, pending, finish, signal }: Backlog,
  threads: number | undefined,
): Promise<void> {
  const pool = new Pool(threads);
  const stop = (): void => void pool.close();
  const queue = [...pending].values();
  const lane = async (): Promise<void> => {
    for (const [index, edits] of queue) {
      signal?.throwIfAborted();
      finish(index, await pool.solve(base, edits));
    }
  };
  signal?.addEventListener("abort", stop);
  try {
    // Two for each thread, so that its next scenario is always waiting.
    await Promise.all(Array.from({ length: 2 * pool.size }, lane));
  } catch (error) {
    throw signal?.aborted ? signal.reason : error;
  } finally {
    signal?.removeEventListener("abort", stop);
    await pool.close();
  }
}
