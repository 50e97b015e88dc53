import { type Basis, type Model, provesInfeasible } from "@lp/model";
import { type SparseRow, withoutRows, withRows } from "@lp/model/internal";
import { Monitor, type Steps } from "@lp/run";
import type { SparseVector } from "@lp/sparse";
import type { Factorization } from "@lp/sparse/internal";
import { carryOver, extendFactors } from "./carry-over.js";
import { Checkpoint } from "./checkpoint.js";
import { provenBound } from "./dual/proofs.js";
import type { Outcome } from "./outcome.js";
import { Pace } from "./pace.js";
import { polish } from "./polish.js";
import type { PricingRule } from "./pricing-rule.js";
import {
  chooseCostPreservingScaling,
  chooseScaling,
  rowFactor,
  type Scaling,
  unitScaling,
} from "./scaling.js";
import { type Algorithm, SimplexDriver } from "./simplex-driver.js";
import { exportBasis, importBasis } from "./state/basis-status.js";
import { LinearProgram } from "./state/linear-program.js";
import { NONE } from "./state/simplex-basis.js";
import { SimplexState } from "./state/simplex-state.js";

export interface EngineSettings {
  pricing?: PricingRule | undefined;
  scale?: boolean | "preserving costs" | undefined;
  monitor?: Monitor;
}

/** Enough to come back to a dual feasible basis while the rows stay the same. */
export interface WarmStart {
  basic: Int32Array;
  weights: Float32Array;
}

/**
 * The simplex method on one model, which it solves again and again as bounds change and rows come
 * and go, keeping its basis, factors and edge weights. Everything is in the model's own units.
 * The model must be valid, without crossed bounds. Its answers are not checked here.
 */
export class SimplexEngine {
  readonly pace: Pace;
  /** The engine's own, with the current rows, bounds and costs. */
  model: Model;
  private readonly pricing: PricingRule | undefined;
  private driver: SimplexDriver;
  private state: SimplexState;
  private checkpoint: Checkpoint | undefined = undefined;
  /** During a trial: each changed column with its old bounds, in threes. */
  private trialChanges: number[] | undefined = undefined;

  constructor(
    model: Model,
    { pricing, scale = true, monitor = new Monitor() }: EngineSettings = {},
  ) {
    const scaling =
      scale === "preserving costs"
        ? chooseCostPreservingScaling(model)
        : (scale ? chooseScaling : unitScaling)(model.matrix);
    this.model = {
      ...model,
      colLower: model.colLower.slice(),
      colUpper: model.colUpper.slice(),
      rowLower: model.rowLower.slice(),
      rowUpper: model.rowUpper.slice(),
    };
    this.pace = new Pace(monitor);
    this.pricing = pricing;
    this.state = new SimplexState(new LinearProgram(model, scaling));
    this.driver = new SimplexDriver(this.state, this.pace, pricing);
  }

  /** `perturb` pays on a long solve, and only adds a clean-up to a short one. */
  solve(algorithm: Algorithm, perturb: boolean): Steps<Outcome> {
    return this.driver.run(algorithm, perturb);
  }

  /** A whole solve, whose optimum does not lean on the tolerances if that can be helped. */
  *solveAccurately(algorithm: Algorithm, perturb: boolean): Steps<Outcome> {
    const outcome = yield* this.solve(algorithm, perturb);
    return outcome === "optimal" ? yield* polish(this, this.state) : outcome;
  }

  setTolerance(tolerance: number): void {
    this.state.tolerance = tolerance;
    this.driver.isWarm = false;
  }

  /** The dual method ends with "cutoff" once the optimum is proved no better than this objective. */
  setCutoff(objective: number | undefined): void {
    const { costScale } = this.state.program;
    this.driver.dual.cutoff =
      objective === undefined ? Infinity : (objective - this.model.offset) * costScale;
  }

  setColumnBounds(col: number, lower: number, upper: number): void {
    const { colLower, colUpper } = this.model;
    if (lower === colLower[col] && upper === colUpper[col]) return;
    this.trialChanges?.push(col, colLower[col], colUpper[col]);
    this.storeColumnBounds(col, lower, upper);
    this.driver.followBounds(col);
  }

  /** Not during a trial. */
  setRowBounds(row: number, lower: number, upper: number): void {
    const { program } = this.state;
    this.model.rowLower[row] = lower;
    this.model.rowUpper[row] = upper;
    program.setRowBounds(row, lower, upper);
    this.driver.followBounds(program.cols + row);
  }

  /** New costs for all columns, of about the size of the old. */
  setCosts(cost: Float64Array): void {
    this.model = { ...this.model, cost };
    this.state.program.setCosts(cost);
    this.driver.isWarm = false;
  }

  /** The new rows come last, and are basic. */
  addRows(added: readonly SparseRow[]): void {
    const { program, basis } = this.state;
    const { row, col } = program.scaling;
    const factors = new Float64Array(row.length + added.length);
    factors.set(row);
    factors.set(
      added.map(({ index, value }) => rowFactor(index, value, col)),
      row.length,
    );
    const keepsFactors = basis.isFactorized && basis.factorization.room > 4 * added.length;
    const newRow = Int32Array.from(row.keys());
    this.rebuild(
      withRows(this.model, added),
      { row: factors, col },
      newRow,
      keepsFactors ? basis.factorization : undefined,
    );
    if (keepsFactors) extendFactors(this.driver, row.length);
  }

  /** Only basic rows go. Returns each row's new number, or −1. */
  removeRows(isUnwanted: (row: number) => boolean): Int32Array {
    const { row: factors, col } = this.state.program.scaling;
    let kept = 0;
    const newRow = Int32Array.from(factors, (_, row) =>
      this.isRowBasic(row) && isUnwanted(row) ? -1 : kept++,
    );
    const scaling = { row: factors.filter((_, row) => newRow[row] >= 0), col };
    if (kept < factors.length)
      this.rebuild(withoutRows(this.model, newRow), scaling, newRow, undefined);
    return newRow;
  }

  /** At an optimum: remembers the state, for `undoTrial` to return to until `endTrials`. */
  *beginTrials(): Steps<void> {
    this.checkpoint ??= new Checkpoint(this.driver);
    yield* this.checkpoint.save();
    this.trialChanges = [];
    this.driver.dual.refactorizesToSaveTime = false;
  }

  /** Takes back the changes of column bounds and the iterations since `beginTrials`. */
  *undoTrial(): Steps<void> {
    const changes = this.trialChanges ?? [];
    const changed: number[] = [];
    for (let k = changes.length - 3; k >= 0; k -= 3) {
      this.storeColumnBounds(changes[k], changes[k + 1], changes[k + 2]);
      changed.push(changes[k]);
    }
    changes.length = 0;
    if (this.checkpoint) yield* this.checkpoint.restore(changed);
  }

  endTrials(): void {
    this.trialChanges = undefined;
    this.driver.dual.refactorizesToSaveTime = true;
  }

  getWarmStart(): WarmStart {
    return {
      basic: this.state.basis.basic.slice(),
      weights: new Float32Array(this.driver.dual.weights.weight),
    };
  }

  setWarmStart({ basic, weights }: WarmStart): void {
    this.state.basis.assign(basic);
    this.driver.dual.weights.weight.set(weights);
    this.driver.isWarm = false;
  }

  isRowBasic(row: number): boolean {
    return this.state.basis.slotOf[this.state.program.cols + row] !== NONE;
  }

  /** The slot of a basic column, or −1. */
  slotOf(col: number): number {
    return this.state.basis.slotOf[col];
  }

  /** The squared length of a slot's row of the scaled B⁻¹, as far as it is known. */
  edgeWeight(slot: number): number {
    return this.driver.dual.weights.weight[slot];
  }

  /** The row weights w for which w·A has 1 for this basic column and 0 for the others. Not to keep. */
  tableauWeights(col: number): SparseVector {
    const { pivotRow, program } = this.state;
    const { inverseRow } = pivotRow;
    pivotRow.solveInverseRow(this.slotOf(col));
    for (let k = 0; k < inverseRow.count; k++) {
      const row = inverseRow.index[k];
      inverseRow.value[row] *= program.scaling.row[row] * program.scaling.col[col];
    }
    return inverseRow;
  }

  /** For a minimization with a factorized basis: a value that no point can beat, however inexact the basis. */
  proveBound(): number {
    const { program, provenCosts } = this.state;
    this.pace.monitor.spend(program.matrix.value.length + program.variables);
    return this.model.offset + provenBound(this.state, provenCosts) / program.costScale;
  }

  /** The reduced costs on which the last `proveBound` rests. */
  readProvenCosts(into: Float64Array): void {
    const { program, provenCosts } = this.state;
    for (let col = 0; col < into.length; col++)
      into[col] = provenCosts[col] / (program.scaling.col[col] * program.costScale);
  }

  /** From an optimum whose proof falls short: goes on after reduced costs that the tolerance hides. */
  *sharpen(): Steps<Outcome> {
    const { state } = this;
    state.faintGain = state.program.negligibleCost / 4;
    const outcome = yield* this.solve("primal", false);
    state.faintGain = Infinity;
    return outcome;
  }

  /** Cheaper and a little less accurate than `colValues`. */
  readValues(into: Float64Array): void {
    const { program, basis, values } = this.state;
    const { col: factors } = program.scaling;
    for (let col = 0; col < into.length; col++) into[col] = values.nonbasic[col] * factors[col];
    for (let slot = 0; slot < program.rows; slot++) {
      const col = basis.basic[slot];
      if (col < into.length) into[col] = values.basic[slot] * factors[col];
    }
  }

  getBasis(): Basis {
    return exportBasis(this.state);
  }

  setBasis(basis: Basis): void {
    importBasis(this.state, basis);
    this.driver.dual.weights.reset();
    this.driver.isWarm = false;
  }

  /** Of the current basic solution. */
  objective(): number {
    const { program, values } = this.state;
    return this.model.offset + values.objective(program.cost) / program.costScale;
  }

  /** Whether the current basic solution meets the model's bounds. */
  isFeasible(): boolean {
    const { basis, values, tolerance } = this.state;
    if (!basis.isFactorized) return false;
    this.driver.isWarm = false;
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

  /** After "infeasible": whether the ray proves it, without taking a small entry for noise. */
  isProvedInfeasible(): boolean {
    return !this.state.isRayInDoubt || provesInfeasible(this.model, this.dualRay());
  }

  /** After "unbounded". */
  primalRay(): Float64Array {
    return this.unscaleColumns(this.state.ray);
  }

  private storeColumnBounds(col: number, lower: number, upper: number): void {
    this.model.colLower[col] = lower;
    this.model.colUpper[col] = upper;
    this.state.program.setColumnBounds(col, lower, upper);
  }

  private rebuild(
    model: Model,
    scaling: Scaling,
    newRow: Int32Array,
    factorization: Factorization | undefined,
  ): void {
    const old = this.driver;
    this.model = model;
    this.state = new SimplexState(
      new LinearProgram(model, scaling, old.state.program.costScale),
      factorization,
    );
    this.driver = new SimplexDriver(this.state, this.pace, this.pricing);
    this.checkpoint = undefined;
    carryOver(old, this.driver, newRow);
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
