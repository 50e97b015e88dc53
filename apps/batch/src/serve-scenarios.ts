import { CALLBACK, OBJECT, refuseSurplus, validateOptions } from "@lp/model/internal";
import { THREADS } from "./pool/pool.js";

/** The options of `serveScenarios`. */
export interface ServeOptions {
  /** How many scenarios this machine solves at once. By default one for each core. */
  threads?: number | undefined;
  /** After so many seconds without a sign of life from this machine, its scenarios go to another. By default 20. */
  lease?: number | undefined;
  /** Ends the service. Scenarios that are being solved go back to the queue. */
  signal?: AbortSignal | undefined;
  /** Told when Redis is out of reach. The service waits for it. */
  onWarning?: ((message: string) => void) | undefined;
}

/** Solves the scenarios that are submitted to a Redis server, until the signal ends it. */
export async function serveScenarios(url: string, options: ServeOptions = {}): Promise<void> {
  refuseSurplus(arguments, "serveScenarios(url, options)", 2);
  validateOptions(options, {
    threads: THREADS,
    lease: {
      holds: (value) => Number.isFinite(value) && (value as number) >= 1,
      wanted: "a number of seconds, at least 1",
    },
    signal: OBJECT,
    onWarning: CALLBACK,
  });
  await (await import("./queue/service.js")).serve(url, options);
}
