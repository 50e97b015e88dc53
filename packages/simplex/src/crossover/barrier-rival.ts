import { Barrier, type PrimalDual, planningWork } from "@lp/barrier/internal";
import type { Steps } from "@lp/run";
import type { SimplexEngine } from "../engine/engine.js";
import type { Outcome } from "../engine/outcome.js";
import { forecastWork, type Sample } from "./forecast.js";

/** The barrier method goes on to the first error. A point within the second is still worth a crossover. */
const ACCURACY = 1e-9;
const USABLE_ERROR = 1e-4;

/** No solve is looked at before this work, which is also about what the barrier method takes to set up. */
const LEAST_WORK = 8e6;
/** The analysis may cost these shares of the simplex method's work so far, and of its work to come. */
const ANALYSIS_SHARE = { spent: 0.5, left: 0.05 };
/** The estimates are made again each time that the work has grown by this factor. */
const LOOK_GROWTH = 1.2;

/**
 * Watches a first solve by the simplex method, and tries the barrier method once that is predicted to end
 * sooner. Both estimates are counts of work. If it stalls, the simplex method goes on as if nothing had been.
 */
export class BarrierRival {
  /** On the monitor's count of work. */
  dueAt: number = 0;
  private readonly engine: SimplexEngine;
  private readonly iterationLimit: number;
  private barrier: Barrier | undefined = undefined;
  /** The barrier method's point, or why the solve must stop. */
  private result: PrimalDual | Outcome | undefined = undefined;
  /** The simplex method's own, in all its turns so far. */
  private work: number = 0;
  private iterations: number = 0;
  private since: { work: number; iterations: number } = { work: 0, iterations: 0 };
  private readonly samples: Sample[] = [];
  private nextLook: number = LEAST_WORK;

  /** The limit is on the monitor's count. Once the barrier method has begun, it replaces the engine's. */
  constructor(engine: SimplexEngine, iterationLimit: number) {
    this.iterationLimit = iterationLimit;
    this.engine = engine;
  }

  /** Runs the solve, unless the barrier method goes first and succeeds. Undefined if a crossover has taken its place, after which the dual method must clean up. */
  *watch(solve: Steps<Outcome>, goesFirst: boolean = false): Steps<Outcome | undefined> {
    const { pace } = this.engine;
    const { monitor } = pace;
    if (goesFirst) {
      this.barrier = yield* Barrier.analyse(this.engine.model, monitor);
      yield* this.runBarrier();
      if (this.result) return yield* this.takeOver();
    }
    this.resume();
    pace.rival = this;
    const outcome = yield* solve;
    pace.rival = undefined;
    this.count();
    return this.result ? yield* this.takeOver() : outcome;
  }

  /** Returns whether the simplex method should stop. */
  *takeTurn(): Steps<boolean> {
    this.count();
    yield* this.look();
    this.resume();
    return this.result !== undefined;
  }

  /** What the monitor counts from now on is the simplex method's. */
  private resume(): void {
    const { work, iterations } = this.engine.pace.monitor;
    this.since = { work, iterations };
    this.dueAt = work + this.nextLook - this.work;
  }

  private count(): void {
    const { monitor } = this.engine.pace;
    this.work += monitor.work - this.since.work;
    this.iterations += monitor.iterations - this.since.iterations;
  }

  private *takeOver(): Steps<Outcome | undefined> {
    const result = this.result as PrimalDual | Outcome;
    this.result = undefined;
    this.engine.pace.iterationLimit = this.iterationLimit;
    return typeof result === "string" ? result : yield* this.engine.crossOver(result);
  }

  private *look(): Steps<void> {
    const { engine, work, iterations, samples } = this;
    const { model, pace, tolerance } = engine;
    // The primal method's many attractive columns compete for the same few places.
    const most = pace.phase === "primal phase 2" ? model.matrix.rows / 4 : Infinity;
    samples.push({
      work,
      iterations,
      infeasibilities: Math.min(most, engine.countInfeasible(tolerance)),
    });
    this.nextLook = LOOK_GROWTH * work;
    const left = forecastWork(samples);
    if (!this.barrier) {
      const cost = planningWork(model.matrix);
      if (cost > ANALYSIS_SHARE.spent * work || cost > ANALYSIS_SHARE.left * left) return;
      this.barrier = yield* Barrier.analyse(model, pace.monitor);
    }
    if (!this.barrier || left > this.barrier.predictedWork + LEAST_WORK) yield* this.runBarrier();
  }

  private *runBarrier(): Steps<void> {
    const { pace, kernel } = this.engine;
    const { phase } = pace;
    this.nextLook = Infinity;
    pace.phase = "barrier";
    const result =
      this.barrier &&
      (yield* this.barrier.solve({
        kernel,
        iterationLimit: this.iterationLimit,
        report: ({ objective }) => pace.report?.(objective) ?? false,
        isGoodEnough: ({ error }) => error <= ACCURACY,
      }));
    pace.phase = phase;
    this.barrier = undefined;
    if (!result) this.result = pace.monitor.stop;
    else if (result.outcome !== "converged" && result.outcome !== "stalled")
      this.result = result.outcome;
    else if (result.error <= USABLE_ERROR) this.result = result;
  }
}
