import type { Monitor, Steps } from "@lp/run";
import type { SimplexState } from "../state/simplex-state.js";
import type { Outcome, Phase } from "./outcome.js";

const ITERATIONS_BETWEEN_REPORTS = 100;

/** The kernel comes back after so much work, about a tenth of a millisecond. */
export const WORK_PER_STEP = 100_000;

/** The kernel counts iterations in 32 bits. */
const ITERATION_CYCLE = 2 ** 30;

/** Tells the monitor of an engine's work, and holds the limits that only the simplex method has. */
export class Pace {
  monitor: Monitor;
  phase: Phase = "dual phase 2";
  /** On the monitor's count. */
  iterationLimit: number = Infinity;
  /** Called before the first iteration and then at intervals, with the objective unless it is the engine's. Returns whether to stop. */
  report: ((objective?: number) => boolean) | undefined = undefined;
  /** Has a turn once the monitor's work reaches `dueAt`, and may end the run as "interrupted". */
  rival: { dueAt: number; takeTurn(): Steps<boolean> } | undefined = undefined;
  private nextReport: number = Infinity;
  private workAtStart: number = 0;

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

  /** Sets how far the kernel may go before it comes back. */
  allow(state: SimplexState): void {
    const { iterations, work } = this.monitor;
    const left = Math.min(this.iterationLimit, this.nextReport) - iterations;
    // The rival's turn must not depend on where reports happen to end a step.
    const allowed = Math.min(WORK_PER_STEP, (this.rival?.dueAt ?? Infinity) - work);
    this.workAtStart = state.allow(iterations % ITERATION_CYCLE, left, allowed);
  }

  /** Counts what it has done since. */
  account(state: SimplexState): void {
    const { monitor } = this;
    monitor.iterations += state.iterations - (monitor.iterations % ITERATION_CYCLE);
    monitor.spend(state.work - this.workAtStart);
  }

  /** Returns the reason to stop, if there is one. */
  *check(): Steps<Outcome | undefined> {
    const { monitor, report, rival } = this;
    if (monitor.iterations >= this.iterationLimit) return "iteration-limit";
    if (yield* monitor.breathe()) return monitor.stop;
    if (rival && monitor.work >= rival.dueAt && (yield* rival.takeTurn())) return "interrupted";
    if (monitor.iterations < this.nextReport) return undefined;
    this.nextReport = report ? monitor.iterations + ITERATIONS_BETWEEN_REPORTS : Infinity;
    return report?.() ? "interrupted" : undefined;
  }
}
