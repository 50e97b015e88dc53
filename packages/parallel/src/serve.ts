import { Halt } from "@lp/mip/internal";
import { finishAsync, type Steps } from "@lp/run";
import { Helper } from "./helper.js";
import type { Job, Report } from "./messages.js";

/** The life of a helper's thread. Returns what takes its jobs. After any error it gives up, through `die`. */
export function serve(
  send: (report: Report) => void,
  die: (error: unknown) => void,
): (job: Job) => void {
  let helper: Helper | undefined;
  let latest = { aborted: false };
  let chain: Promise<unknown> = Promise.resolve();
  function* work(job: Job, signal: { aborted: boolean }): Steps<void> {
    try {
      if (job.setup) {
        helper?.release();
        helper = undefined;
        helper = yield* Helper.create(job.setup, signal);
      }
      if (helper && !signal.aborted) send(yield* helper.work(job));
    } catch (error) {
      if (!(error instanceof Halt && signal.aborted)) throw error;
    }
  }
  return (job) => {
    if (job.setup) {
      latest.aborted = true;
      latest = { aborted: false };
    }
    const signal = latest;
    chain = chain.then(() => finishAsync(work(job, signal))).catch(die);
  };
}
