import type { Monitor, Steps } from "@lp/run";
import type { Outcome, Phase } from "./outcome.js";
import type { SimplexState } from "./state/simplex-state.js";

const ITERATIONS_BETWEEN_REPORTS = 100;

/** What an iteration costs however sparse it is. */
const ITERATION_WORK = 500;

/** Tells the monitor of an engine's work, and holds the limits that only the simplex method has. */
export class Pace {
  monitor: Monitor;
  phase: Phase = "dual phase 2";
  /** On the monitor's count. */
  iterationLimit: number = Infinity;
  /** Called before the first iteration and then at intervals. Returns whether to stop. */
  report: (() => boolean) | undefined = undefined;
  private nextReport: number = 0;
  private workSeen: number = 0;

  constructor(monitor: Monitor) {
    this.monitor = monitor;
  }

  /** For a new solve. */
  restart(monitor: Monitor, iterationLimit: number, report: Pace["report"]): void {
    this.monitor = monitor;
    this.iterationLimit = iterationLimit;
    this.report = report;
    this.nextReport = 0;
  }

  /** Asked before each iteration: whether to `check`. */
  isDue({ basis, pivotRow }: SimplexState): boolean {
    const { monitor } = this;
    const work = basis.factorization.work + pivotRow.work;
    const mustBreathe = monitor.spend(ITERATION_WORK + Math.max(0, work - this.workSeen));
    this.workSeen = work;
    return mustBreathe || monitor.iterations >= Math.min(this.iterationLimit, this.nextReport);
  }

  /** Returns the reason to stop, if there is one. */
  *check(): Steps<Outcome | undefined> {
    const { monitor } = this;
    if (monitor.iterations >= this.iterationLimit) return "iteration-limit";
    if (yield* monitor.breathe()) return monitor.stop;
    if (monitor.iterations < this.nextReport) return undefined;
    this.nextReport = monitor.iterations + ITERATIONS_BETWEEN_REPORTS;
    return this.report?.() ? "interrupted" : undefined;
  }
}
