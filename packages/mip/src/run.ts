import type { Model, StoppedSolution } from "@lp/model";
import type { SparseRow } from "@lp/model/internal";
import type { Monitor, Steps, Stop } from "@lp/run";
import { type EngineSettings, SimplexEngine } from "@lp/simplex/internal";
import type { KernelName } from "@lp/sparse/internal";
import type { Component } from "./component-names.js";
import type { Arm } from "./heuristics/arm.js";
import type { Lattice } from "./objective.js";
import type { NodeOrder } from "./options.js";
import { emptyStatistics, type MipStatistics } from "./statistics.js";

/** Thrown through the whole search at a limit of the user's, or when the model proves unbounded. */
export class Halt {
  readonly status: StoppedSolution["status"] | "unbounded";

  constructor(status: Halt["status"]) {
    this.status = status;
  }
}

/** What an offered point turned out to be, with its continuous columns solved for if need be. */
export type Reception = "better" | "no better" | "infeasible";

/** Where a search sends its points, and learns the best objective so far. All is minimized. */
export interface Incumbents {
  readonly best: () => number;
  /** Its point in the search's own columns, as a guide: presolve may have cut it off. Not to change. */
  readonly point: () => Float64Array | undefined;
  /** Takes a point of the search's own model. */
  readonly offer: (colValue: Float64Array) => Steps<Reception>;
  /** The rows that the user's callback has given so far, in the search's own columns. */
  readonly lazyRows?: (() => readonly SparseRow[]) | undefined;
}

export interface Settings {
  presolve: string;
  nodeOrder: NodeOrder | undefined;
  nodeLimit: number;
  /** On the monitor's count. A sub-search ends there as at its node limit. */
  workLimit: number;
  relativeGap: number;
  absoluteGap: number;
  /** What the user's costs have been multiplied by. All objectives here are in those units. */
  costFactor: number;
  costUnit: number;
  /** Of the original model. */
  lattice: Lattice;
  /** If so, nothing may rest on the model's rows being all that there are. */
  hasLazyRows: boolean;
  kernel: KernelName | undefined;
  disabled: ReadonlySet<Component>;
  /** A heuristic's search, which ends quietly at its node limit and spends less on its root. */
  isSubSearch: boolean;
}

/** One search and its restarts: the settings, the counters, and the bound that has been proved. */
export class Run {
  readonly settings: Settings;
  readonly monitor: Monitor;
  readonly statistics: MipStatistics = emptyStatistics();
  /** One for each neighbourhood, from the first search of one. */
  readonly arms: Arm[] = [];
  nodes: number = 0;
  /** Of the first root. */
  boundWithoutCuts: number = Infinity;
  /** Set once a tree has proved so large that more work at the root will pay. */
  triesHarder: boolean = false;
  /** No point that is better than the incumbent is below this. */
  bound: number = -Infinity;
  /** Tells the user's callback. It may throw a `Halt`. */
  report: () => void = () => {};

  constructor(settings: Settings, monitor: Monitor) {
    this.settings = settings;
    this.monitor = monitor;
  }

  uses(component: Component): boolean {
    return !this.settings.disabled.has(component);
  }

  raiseBound(bound: number): void {
    if (bound > this.bound) this.bound = bound;
  }

  /** A place where the search may stop or pause, after so much work that nothing has counted yet. */
  *breathe(work: number = 0): Steps<void> {
    this.monitor.spend(work);
    const stop = yield* this.monitor.breathe();
    if (stop) throw new Halt(stop);
  }

  *createEngine(model: Model, settings: EngineSettings): Steps<SimplexEngine> {
    const { monitor } = this;
    const engine = yield* SimplexEngine.create(
      model,
      { ...settings, kernel: this.settings.kernel },
      monitor,
    );
    if (!engine) throw new Halt(monitor.stop as Stop);
    return engine;
  }

  /** Runs a task that yields when the monitor asks. */
  *supervise<Result>(task: Steps<Result>): Steps<Result> {
    const result = yield* this.monitor.supervise(task);
    if (this.monitor.stop) throw new Halt(this.monitor.stop);
    return result as Result;
  }
}
