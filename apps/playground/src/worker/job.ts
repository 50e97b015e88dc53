import { type Remote, wrap } from "comlink";
import type { service } from "./service.js";
import ServiceWorker from "./worker.js?worker&inline";

export type Service = Remote<typeof service>;

/** Work on a thread of its own, which ends with it. */
export class Job<Result> {
  readonly service: Service;
  /** Never settles once the job is cancelled. */
  readonly result: Promise<Result>;
  private readonly worker: Worker = new ServiceWorker();

  constructor(work: (service: Service) => Promise<Result>) {
    this.service = wrap(this.worker);
    const crash = new Promise<never>((_, reject) => {
      this.worker.onerror = ({ message }): void =>
        reject(new Error(message || "the worker failed"));
    });
    this.result = Promise.race([work(this.service), crash]).finally(() => this.cancel());
  }

  cancel(): void {
    this.worker.terminate();
  }
}
