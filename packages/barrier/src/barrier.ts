import type { Model } from "@lp/model";
import type { Monitor, Steps, Stop } from "@lp/run";
import { improveOrder, inverseOf, type KernelName, Panels, type Task } from "@lp/sparse/internal";
import { MULTIPLICATIONS_PER_WORK } from "@lp/sparse/kernel";
import { type Loaded, load } from "./setup/load.js";
import { makePlan, type Plan } from "./setup/plan.js";
import { type PrimalDual, StandardForm } from "./setup/standard-form.js";

/** A factor with more entries would not fit into the memory of WebAssembly. */
const MOST_FACTOR_ENTRIES = 1e8;
const WORK_PER_STEP = 200_000;

/** With all weights 1, a pivot that falls to this share of its diagonal belongs to a dependent row. */
const DEPENDENCE = 1e-12;
/** The share of a factorization that dropping such rows must save, as it means a new start. */
const LEAST_SAVING = 0.25;

const USUAL_ITERATIONS = 30;
const MOST_ITERATIONS = 300;
/** The method has stalled after so many iterations without a better point; near the end, after few. */
const PATIENCE = { far: 25, near: 5 };
const NEAR = 1e-6;

const MOST_CORRECTORS = 6;
/** Mehrotra centres by the third power. Each corrector that can mend a bold step allows one more. */
const BOLDEST_POWER = 6;
/** With steps this long no corrector is needed. */
const LONG_STEP = 0.9;

/** How far a point is from optimal. */
export interface Standing {
  /** Of the point, which need not be feasible. */
  objective: number;
  /** The largest of the relative primal and dual residuals, and the relative gap. */
  error: number;
}

export interface BarrierSettings {
  kernel: KernelName | undefined;
  /** On the monitor's count. */
  iterationLimit: number;
  /** Called before each iteration. Returns whether to stop. */
  report: ((standing: Standing) => boolean) | undefined;
  /** Whether the best point so far, which costs a pass to read, is the answer. */
  isGoodEnough(standing: Standing, read: () => PrimalDual): boolean;
}

/** "stalled" is also how a model without an optimum ends. */
export interface BarrierResult extends PrimalDual, Standing {
  outcome: "converged" | "stalled" | "iteration-limit" | Stop;
}

/** The interior-point method on one model, which must be valid and without crossed bounds. */
export class Barrier {
  private readonly form: StandardForm;
  private readonly plan: Plan;
  private readonly monitor: Monitor;

  private constructor(form: StandardForm, plan: Plan, monitor: Monitor) {
    this.form = form;
    this.plan = plan;
    this.monitor = monitor;
  }

  /** Looks at the model's pattern. Undefined if its factor would be too large, or the monitor stops. */
  static *analyse(model: Model, monitor: Monitor): Steps<Barrier | undefined> {
    const form = new StandardForm(model);
    monitor.spend(20 * form.matrix.index.length);
    const plan = yield* supervised(makePlan(form.matrix), monitor);
    return plan && plan.tree.nonzeros <= MOST_FACTOR_ENTRIES
      ? new Barrier(form, plan, monitor)
      : undefined;
  }

  /** Of a whole solve, in the monitor's units. */
  get predictedWork(): number {
    return USUAL_ITERATIONS * (this.factorizingWork + (3 + this.correctors) * this.solvingWork);
  }

  private get factorizingWork(): number {
    const { tree, products } = this.plan;
    return (
      tree.multiplications / MULTIPLICATIONS_PER_WORK +
      3 * tree.nonzeros +
      products / 2 +
      30 * tree.order.length
    );
  }

  private get solvingWork(): number {
    const { rows, cols, start } = this.form.matrix;
    return 0.6 * this.plan.tree.nonzeros + start[cols] + 12 * (rows + cols);
  }

  /** The dearer the factors, the more is got out of them. */
  private get correctors(): number {
    return Math.min(MOST_CORRECTORS, 1 + Math.floor(this.factorizingWork / (5 * this.solvingWork)));
  }

  /** Undefined if the monitor stops before there is a point. */
  *solve(settings: BarrierSettings): Steps<BarrierResult | undefined> {
    const { form, plan, monitor } = this;
    plan.tree = (yield* supervised(improveOrder(plan.graph, plan.tree), monitor)) ?? plan.tree;
    if (monitor.stop) return undefined;
    const panels = new Panels(plan.graph, plan.tree);
    if (yield* monitor.breathe()) return undefined;
    let slimmer: Model | undefined;
    const loaded = load(form, plan, panels, settings.kernel);
    try {
      if (!(yield* this.factorize(loaded))) return undefined;
      slimmer = this.withoutDependentRows(loaded);
      if (!slimmer) {
        loaded.method.start();
        return yield* this.iterate(loaded, settings);
      }
    } finally {
      loaded.memory.release();
    }
    const next = yield* Barrier.analyse(slimmer, monitor);
    return next && (yield* next.solve(settings));
  }

  /** The model with those rows freed, if the first factors show so many that smaller ones would pay. */
  private withoutDependentRows({ system }: Loaded): Model | undefined {
    const { tree, denseColumns } = this.plan;
    if (denseColumns.length > 0) return undefined;
    const { pivot, lower } = system.factor;
    const { start, value } = lower;
    const dependent = tree.order.filter(
      (_, place) => pivot[place] <= DEPENDENCE * value[start[place]],
    );
    // They tend to come last, and so to be rows of every long column.
    const saving = dependent.length * tree.nonzeros;
    const isWorthwhile = saving > LEAST_SAVING * MULTIPLICATIONS_PER_WORK * this.factorizingWork;
    return isWorthwhile ? this.form.withRowsFreed(dependent) : undefined;
  }

  private *iterate(loaded: Loaded, settings: BarrierSettings): Steps<BarrierResult> {
    const { monitor } = this;
    let best: Standing | undefined;
    const read = (): PrimalDual => this.read(loaded);
    const ending = (outcome: BarrierResult["outcome"]): BarrierResult => ({
      outcome,
      ...(best as Standing),
      ...read(),
    });
    for (let iteration = 0, idle = 0, least = Infinity; ; iteration++) {
      const standing = this.standing(loaded);
      const { primalError, dualError, complementarity } = loaded.method.residuals;
      // Far from the optimum the relative gap stands still while these fall.
      const merit =
        standing.error < NEAR ? standing.error * 1e-30 : primalError + dualError + complementarity;
      idle = merit < 0.9 * least ? 0 : idle + 1;
      if (idle === 0) least = merit;
      if (!best || standing.error < best.error) {
        best = standing;
        loaded.method.keep();
        if (settings.isGoodEnough(standing, read)) return ending("converged");
      }
      const isStalled =
        idle >= (best.error < NEAR ? PATIENCE.near : PATIENCE.far) || !(merit < 1e40);
      if (isStalled || iteration === MOST_ITERATIONS) return ending("stalled");
      if (monitor.iterations >= settings.iterationLimit) return ending("iteration-limit");
      if (settings.report?.(standing)) return ending("interrupted");
      if (!(yield* this.step(loaded))) return ending(monitor.stop as Stop);
      monitor.iterations++;
    }
  }

  /** False at a stop. */
  private *step(loaded: Loaded): Steps<boolean> {
    const { method } = loaded;
    method.newton.weigh();
    if (!(yield* this.factorize(loaded))) return false;
    method.predict(Math.min(BOLDEST_POWER, 3 + this.correctors));
    if (yield* this.breatheAfterSolve()) return false;
    method.correct();
    for (
      let left = this.correctors;
      left > 0 && Math.min(method.primalStep, method.dualStep) < LONG_STEP;
      left--
    ) {
      if (yield* this.breatheAfterSolve()) return false;
      if (!method.recentre()) break;
    }
    if (yield* this.breatheAfterSolve()) return false;
    method.step();
    return !(yield* this.breatheAfterSolve());
  }

  private breatheAfterSolve(): Steps<Stop | undefined> {
    this.monitor.spend(this.solvingWork);
    return this.monitor.breathe();
  }

  private *factorize({ system }: Loaded): Steps<boolean> {
    system.begin();
    for (let isDone = false; !isDone; ) {
      const before = system.factorization.work;
      isDone = system.advance(WORK_PER_STEP);
      const work = system.factorization.work - before || WORK_PER_STEP;
      if (this.monitor.spend(work) && (yield* this.monitor.breathe())) return false;
    }
    return true;
  }

  private standing({ method }: Loaded): Standing {
    const { primalError, dualError, primalObjective, dualObjective } = method.residuals;
    const { offset, costUnit } = this.form;
    const size = Math.min(1, 1 / Math.abs(costUnit)) + Math.abs(primalObjective);
    const gap = Math.abs(primalObjective - dualObjective) / size;
    return {
      objective: offset + costUnit * primalObjective,
      error: Math.max(primalError, dualError, gap),
    };
  }

  private read({ method }: Loaded): PrimalDual {
    const { primal, y } = method.best;
    const placeOf = inverseOf(this.plan.tree.order);
    return this.form.restore(
      primal.subarray(this.form.boxed),
      (row) => y[placeOf[row]],
      method.weights(),
    );
  }
}

function* supervised<Result>(task: Task<Result>, monitor: Monitor): Steps<Result | undefined> {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
    if (monitor.spend(step.value) && (yield* monitor.breathe())) return undefined;
  }
}
