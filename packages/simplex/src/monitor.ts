/** Why a run stopped before it had an answer. */
export type Stop = "time-limit" | "iteration-limit" | "interrupted";

/** How a run of the simplex method ended. "cutoff": the optimum is no better than the cutoff. */
export type Outcome = "optimal" | "infeasible" | "unbounded" | "cutoff" | "numerical-failure" | Stop;

export type Phase = "dual phase 1" | "dual phase 2" | "primal phase 1" | "primal phase 2";

const ITERATIONS_BETWEEN_CLOCK_READINGS = 8;
const ITERATIONS_BETWEEN_REPORTS = 100;

/** Counts iterations and holds the limits. One monitor may serve several runs in turn. */
export class Monitor {
  iterations: number = 0;
  phase: Phase = "dual phase 2";
  iterationLimit: number = Infinity;
  /** A time as `Date.now` gives it. */
  deadline: number = Infinity;
  /** Called before the first iteration and then at intervals. Returns whether to stop. */
  report: (() => boolean) | undefined = undefined;
  private nextClockReading: number = 0;
  private nextReport: number = 0;

  /** Asked before each iteration. */
  check(): Stop | undefined {
    if (this.iterations >= this.iterationLimit) return "iteration-limit";
    if (this.iterations < this.nextClockReading && this.iterations < this.nextReport) return undefined;
    if (this.isOutOfTime()) return "time-limit";
    this.nextClockReading = this.iterations + ITERATIONS_BETWEEN_CLOCK_READINGS;
    if (this.iterations < this.nextReport) return undefined;
    this.nextReport = this.iterations + ITERATIONS_BETWEEN_REPORTS;
    return this.report?.() ? "interrupted" : undefined;
  }

  isOutOfTime(): boolean {
    return this.deadline < Infinity && Date.now() >= this.deadline;
  }
}
