/** Why a run stopped before it had an answer. */
export type Stop = "time-limit" | "iteration-limit" | "interrupted";

/** How a run of the simplex method ended. "cutoff": the optimum is no better than the cutoff. */
export type Outcome =
  "optimal" | "infeasible" | "unbounded" | "cutoff" | "numerical-failure" | Stop;

/** Phase 1 looks for a feasible basis, and phase 2 for an optimal one. */
export type Phase = "dual phase 1" | "dual phase 2" | "primal phase 1" | "primal phase 2";

const ITERATIONS_BETWEEN_CLOCK_READINGS = 8;
const ITERATIONS_BETWEEN_REPORTS = 100;

/** How long an asynchronous solve keeps the event loop waiting. */
const MILLISECONDS_BETWEEN_PAUSES = 40;

/** The part of an `AbortSignal` that a solver reads. */
export interface StopSignal {
  /** Whether to stop. */
  readonly aborted: boolean;
}

/** Counts iterations and holds the limits. One monitor may serve several runs in turn. */
export class Monitor {
  iterations: number = 0;
  phase: Phase = "dual phase 2";
  iterationLimit: number = Infinity;
  /** A time as `Date.now` gives it. */
  deadline: number = Infinity;
  signal: StopSignal | undefined = undefined;
  /** Called before the first iteration and then at intervals. Returns whether to stop. */
  report: (() => boolean) | undefined = undefined;
  private nextPause: number = Infinity;
  private nextClockReading: number = 0;
  private nextReport: number = 0;

  restart(): void {
    this.iterations = 0;
    this.nextClockReading = 0;
    this.nextReport = 0;
  }

  allowPauses(): void {
    this.nextPause = Date.now() + MILLISECONDS_BETWEEN_PAUSES;
  }

  /** Asked before each iteration. After a pause it is asked again. */
  check(): Stop | "pause" | undefined {
    if (this.iterations >= this.iterationLimit) return "iteration-limit";
    if (this.iterations < this.nextClockReading && this.iterations < this.nextReport)
      return undefined;
    const signal = this.checkClock();
    if (signal) return signal;
    this.nextClockReading = this.iterations + ITERATIONS_BETWEEN_CLOCK_READINGS;
    if (this.iterations < this.nextReport) return undefined;
    this.nextReport = this.iterations + ITERATIONS_BETWEEN_REPORTS;
    return this.report?.() ? "interrupted" : undefined;
  }

  /** Whatever does not depend on the count of iterations. */
  checkClock(): Stop | "pause" | undefined {
    if (this.signal?.aborted) return "interrupted";
    const now = Date.now();
    if (now >= this.deadline) return "time-limit";
    if (now < this.nextPause) return undefined;
    this.nextPause = now + MILLISECONDS_BETWEEN_PAUSES;
    return "pause";
  }
}
