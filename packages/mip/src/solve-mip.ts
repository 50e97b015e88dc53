import { type Model, objectiveValue, type Point, type Solution, validateModel } from "@lp/model";
import { isDiscrete } from "@lp/model/internal";
import { finish, finishAsync, Monitor, type Steps } from "@lp/run";
import { multiply } from "@lp/sparse";
import { chooseCostFactor, costUnit, objectiveLattice } from "./objective.js";
import { type MipOptions, type MipProgress, validateMipOptions } from "./options.js";
import { Incumbent } from "./points/incumbent.js";
import { Halt, Run } from "./run.js";
import { solveModel } from "./search/solve-model.js";
import { solveAsLp } from "./solve-as-lp.js";

/** A `Solution` with what every search gives. No feasible point is better than `bound`. */
export type MipSolution = Solution & { nodes: number; bound: number };

/**
 * Solves a model with integer or semicontinuous columns or special ordered sets by branch-and-cut,
 * and any other as an LP. Every point returned has been checked on the model as given.
 */
export function solveMip(model: Model, options: MipOptions = {}): MipSolution {
  return finish(solveMipSteps(model, options));
}

/** Like `solveMip`, but it lets the event loop run as it searches. Leave the model as it is meanwhile. */
export function solveMipAsync(model: Model, options: MipOptions = {}): Promise<MipSolution> {
  return finishAsync(solveMipSteps(model, options));
}

function* solveMipSteps(model: Model, options: MipOptions): Steps<MipSolution> {
  const startTime = Date.now();
  validateModel(model);
  validateMipOptions(model, options);
  const monitor = new Monitor(options, startTime);
  return yield* isDiscrete(model)
    ? new MipSolve(model, options, monitor).search()
    : solveAsLp(model, options, monitor);
}

/** One call of `solveMip`. The search minimizes `factor` times the user's objective. */
class MipSolve {
  private readonly model: Model;
  private readonly options: MipOptions;
  private readonly factor: number;
  private readonly minimized: Model;
  private readonly run: Run;
  private readonly incumbent: Incumbent;

  constructor(model: Model, options: MipOptions, monitor: Monitor) {
    const { presolve = "all", nodeOrder, nodeLimit = Infinity, relativeGap = 1e-6 } = options;
    const costFactor = chooseCostFactor(model.cost);
    const factor = model.sense === "maximize" ? -costFactor : costFactor;
    this.model = model;
    this.options = options;
    this.factor = factor;
    this.minimized = {
      ...model,
      sense: "minimize",
      offset: factor * model.offset,
      cost: model.cost.map((cost) => factor * cost + 0),
    };
    const settings = {
      presolve,
      nodeOrder,
      nodeLimit,
      workLimit: Infinity,
      relativeGap,
      absoluteGap: options.absoluteGap === undefined ? 1e-9 : costFactor * options.absoluteGap,
      costFactor,
      costUnit: costUnit(this.minimized.cost),
      lattice: objectiveLattice(this.minimized, costFactor),
      kernel: options.kernel,
      disabled: new Set(options.disable),
      isSubSearch: false,
    };
    this.run = new Run(settings, monitor);
    this.incumbent = new Incumbent(this.minimized, this.run);
  }

  *search(): Steps<MipSolution> {
    const { run, incumbent } = this;
    const { start, priorities, basis, onProgress, onIncumbent } = this.options;
    const stopIfAsked = (answer: unknown): void => {
      if (answer === "stop") throw new Halt("interrupted");
    };
    run.report = (): void => stopIfAsked(onProgress?.(this.progress()));
    incumbent.onImprovement = (): void =>
      stopIfAsked(onIncumbent?.(this.point() as Point, this.progress()));
    try {
      if (start) yield* incumbent.offer(start);
      yield* solveModel(
        { model: this.minimized, incumbents: incumbent.asIncumbents(), priorities, basis },
        run,
      );
    } catch (halt) {
      if (!(halt instanceof Halt)) throw halt;
      if (halt.status !== "unbounded")
        return { status: halt.status, ...this.effort(), ...this.point() };
      const { colValue } = incumbent;
      return {
        status: "unbounded",
        ...this.effort(),
        bound: -this.factor * Infinity,
        ...(colValue && { colValue }),
      };
    }
    return this.verdict();
  }

  private verdict(): MipSolution {
    const { run, incumbent } = this;
    const { relativeGap, absoluteGap } = run.settings;
    const point = this.point();
    if (!point && run.bound === Infinity) return { status: "infeasible", ...this.effort() };
    const gap = incumbent.objective - run.bound;
    if (
      point &&
      (gap <= absoluteGap || gap / Math.abs(incumbent.objective) <= relativeGap * (1 + 1e-9))
    ) {
      return { status: "optimal", ...this.effort(), ...point };
    }
    const reason = "a node could not be solved within the tolerances, so the gap stays open";
    return { status: "numerical-failure", reason, ...this.effort(), ...point };
  }

  private point(): Point | undefined {
    const colValue = this.incumbent.colValue?.slice();
    return (
      colValue && {
        objective: objectiveValue(this.model, colValue) + 0,
        colValue,
        rowValue: multiply(this.model.matrix, colValue),
      }
    );
  }

  private effort(): { iterations: number; nodes: number; bound: number } {
    const { run, incumbent, factor } = this;
    return {
      iterations: run.monitor.iterations,
      nodes: run.nodes,
      bound: Math.min(run.bound, incumbent.objective) / factor + 0,
    };
  }

  private progress(): MipProgress {
    const effort = this.effort();
    const incumbent =
      this.incumbent.objective < Infinity ? this.incumbent.objective / this.factor + 0 : undefined;
    const distance = incumbent === undefined ? Infinity : Math.abs(incumbent - effort.bound);
    const gap = distance === 0 ? 0 : distance / Math.abs(incumbent ?? 1);
    return {
      ...effort,
      incumbent,
      gap,
      seconds: this.run.monitor.seconds,
      statistics: this.run.statistics,
    };
  }
}
