import type { Basis, Model } from "@lp/model";
import { Monitor, type Outcome } from "./monitor.js";
import type { PricingRule } from "./pricing-rule.js";
import { geometricScaling, unitScaling } from "./scaling.js";
import { type Algorithm, SimplexDriver } from "./simplex-driver.js";
import { exportBasis, importBasis } from "./state/basis-status.js";
import { LinearProgram } from "./state/linear-program.js";
import { SimplexState } from "./state/simplex-state.js";
import type { Steps } from "./steps.js";

export interface EngineSettings {
  pricing?: PricingRule | undefined;
  scale?: boolean | undefined;
  monitor?: Monitor;
}

/**
 * The simplex method on one model, which it solves again and again as bounds change and rows come
 * and go, keeping its basis, factors and edge weights. Everything is in the model's own units.
 * The model must be valid, without crossed bounds. Its answers are not checked here.
 */
export class SimplexEngine {
  readonly monitor: Monitor;
  private readonly model: Model;
  private driver: SimplexDriver;
  private state: SimplexState;

  constructor(
    model: Model,
    { pricing = "se", scale = true, monitor = new Monitor() }: EngineSettings = {},
  ) {
    const scaling = scale ? geometricScaling(model.matrix) : unitScaling(model.matrix);
    this.model = model;
    this.monitor = monitor;
    this.state = new SimplexState(new LinearProgram(model, scaling));
    this.driver = new SimplexDriver(this.state, monitor, pricing);
  }

  /** `perturb` pays on a long solve, and only adds a clean-up to a short one. */
  solve(algorithm: Algorithm, perturb: boolean): Steps<Outcome> {
    return this.driver.run(algorithm, perturb);
  }

  setTolerance(tolerance: number): void {
    this.state.tolerance = tolerance;
  }

  getBasis(): Basis {
    return exportBasis(this.state);
  }

  setBasis(basis: Basis): void {
    importBasis(this.state, basis);
    this.driver.dual.weights.reset();
  }

  /** Of the current basic solution. */
  objective(): number {
    const { program, values } = this.state;
    return this.model.offset + values.objective(program.cost) / program.costScale;
  }

  /** Whether the current basic solution meets the model's bounds. */
  isFeasible(): boolean {
    const { values, tolerance } = this.state;
    values.restoreBounds();
    values.compute();
    return values.countInfeasible(tolerance) === 0;
  }

  colValues(): Float64Array {
    return this.unscaleColumns(this.state.values.refined());
  }

  rowDuals(): Float64Array {
    return this.unscaleRows(
      this.state.reducedCosts.refinedDuals(),
      1 / this.state.program.costScale,
    );
  }

  /** After "infeasible". */
  dualRay(): Float64Array {
    return this.unscaleRows(this.state.ray, 1);
  }

  /** After "unbounded". */
  primalRay(): Float64Array {
    return this.unscaleColumns(this.state.ray);
  }

  private unscaleColumns(scaled: Float64Array): Float64Array {
    const { col } = this.state.program.scaling;
    const unscaled = new Float64Array(col.length);
    for (let j = 0; j < col.length; j++) unscaled[j] = scaled[j] * col[j] + 0;
    return unscaled;
  }

  private unscaleRows(scaled: Float64Array, factor: number): Float64Array {
    const { row } = this.state.program.scaling;
    const unscaled = new Float64Array(row.length);
    for (let i = 0; i < row.length; i++) unscaled[i] = scaled[i] * row[i] * factor + 0;
    return unscaled;
  }
}
