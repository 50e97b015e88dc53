import { SparseVector } from "@lp/sparse";
import type { Monitor, Outcome } from "../monitor.js";
import type { PricingRule } from "../pricing-rule.js";
import { FALL, FREE, NONE, RISE } from "../state/simplex-basis.js";
import type { SimplexState } from "../state/simplex-state.js";
import type { Steps } from "../steps.js";
import { LAST_RESORT_PIVOT_TOLERANCE, PIVOT_TOLERANCE } from "../tolerances.js";
import { BoundFlippingRatioTest } from "./bound-flipping-ratio-test.js";
import { DualEdgeWeights } from "./dual-edge-weights.js";
import {
  flipToFeasible,
  imposeArtificialBounds,
  perturbCosts,
  shiftToFeasible,
} from "./dual-feasibility.js";
import { DualPricing } from "./dual-pricing.js";
import { isFarkasRow } from "./farkas-row.js";

/** This many steps in a row without progress are a stall, which new perturbations end. */
const STALL_LENGTH = 200;

/**
 * The bounded dual simplex method (Koberstein 2005). It keeps the reduced costs feasible and drives
 * out primal infeasibilities. It may change the working costs, and "optimal" is for those: the
 * caller restores them, and has the primal method remove what dual infeasibility that leaves.
 */
export class DualSimplex {
  readonly weights: DualEdgeWeights;
  private readonly state: SimplexState;
  private readonly monitor: Monitor;
  private readonly pricing: DualPricing;
  private readonly ratioTest: BoundFlippingRatioTest;
  private readonly flipColumn: SparseVector;
  private degenerateSteps: number = 0;
  private rejectedRows: number = 0;
  /** Iterations since values and duals were computed from scratch. */
  private staleness: number = 0;

  constructor(state: SimplexState, monitor: Monitor, rule: PricingRule) {
    this.state = state;
    this.monitor = monitor;
    this.weights = new DualEdgeWeights(state, rule);
    this.pricing = new DualPricing(state, this.weights.weight);
    this.ratioTest = new BoundFlippingRatioTest(state);
    this.flipColumn = new SparseVector(state.program.rows);
  }

  /** Needs a factorized basis. */
  *run(perturb: boolean): Steps<Outcome> {
    const { state, monitor } = this;
    if (perturb) perturbCosts(state, monitor.iterations);
    state.reducedCosts.compute();
    if (flipToFeasible(state) > 0) {
      monitor.phase = "dual phase 1";
      imposeArtificialBounds(state);
      const outcome = yield* this.iterate();
      state.values.restoreBounds();
      // Phase 1 always has an optimum. Whatever it could not remove, phase 2 shifts away.
      if (outcome !== "optimal" && outcome !== "infeasible" && outcome !== "numerical-failure")
        return outcome;
      state.reducedCosts.compute();
    }
    monitor.phase = "dual phase 2";
    return yield* this.iterate();
  }

  private *iterate(): Steps<Outcome> {
    const { state, monitor, pricing, ratioTest, weights } = this;
    const { basis, values, pivotRow } = state;
    this.degenerateSteps = 0;
    this.regainFeasibility();
    for (;;) {
      const slot = pricing.chooseLeavingRow();
      if (slot === NONE) {
        if (this.staleness === 0) return this.rejectedRows > 0 ? "numerical-failure" : "optimal";
        this.recompute();
        continue;
      }
      const stop = monitor.check();
      if (stop === "pause") {
        yield;
        continue;
      }
      if (stop) return stop;

      pivotRow.solveInverseRow(slot);
      if (!weights.confirm(slot)) {
        pricing.review(slot);
        continue;
      }
      pivotRow.price();
      const excess = values.excess(slot);
      let entering = ratioTest.chooseEnteringColumn(excess, PIVOT_TOLERANCE);
      if (entering === NONE) {
        if (this.provesInfeasible(excess)) return "infeasible";
        if (basis.isFresh)
          entering = ratioTest.chooseEnteringColumn(excess, LAST_RESORT_PIVOT_TOLERANCE);
      }
      if (entering === NONE || !this.pivot(slot, entering, excess)) this.recover(slot);
      else if (this.degenerateSteps > STALL_LENGTH) this.escapeStall();
      else if (basis.needsFactorization()) this.refactorize();
    }
  }

  /** Returns false, with nothing changed, if the pivot is not safe. */
  private pivot(slot: number, entering: number, excess: number): boolean {
    const { state, pricing } = this;
    const { basis, values, pivotRow, pivotColumn } = state;
    state.solvePivotColumn(entering);
    const pivot = pivotColumn.value[slot];
    const rowPivot = pivotRow.entryOf(entering);
    if (!state.pivotsAgree(rowPivot, pivot)) return false;

    const leaving = basis.basic[slot];
    const bound = excess > 0 ? values.basicUpper[slot] : values.basicLower[slot];
    if (this.moveDuals(leaving, entering, rowPivot)) this.flipBounds();
    const areMeritsCurrent = this.weights.update(slot);
    const step = (values.basic[slot] - bound) / pivot;
    pricing.moveAndReview(pivotColumn, step);
    values.enter(slot, entering, step);
    basis.exchange(slot, entering, pivot);
    values.place(leaving, excess > 0 ? FALL : RISE);
    if (areMeritsCurrent) pricing.review(slot);
    else pricing.reviewAll();
    this.monitor.iterations++;
    this.staleness++;
    return true;
  }

  /** Returns whether they moved. Harris's test may pick a step backwards; a shift makes it 0. */
  private moveDuals(leaving: number, entering: number, pivot: number): boolean {
    const { basis, reducedCosts, pivotRow } = this.state;
    const isBackwards = reducedCosts.gain(entering) > 0 && basis.direction[entering] !== FREE;
    if (isBackwards) reducedCosts.shift(entering, 0);
    const step = reducedCosts.value[entering] / pivot;
    reducedCosts.move(pivotRow, step);
    reducedCosts.value[entering] = 0;
    reducedCosts.value[leaving] = -step;
    this.degenerateSteps = Math.abs(step) > 1e-12 ? 0 : this.degenerateSteps + 1;
    return step !== 0;
  }

  private flipBounds(): void {
    const { flipColumn, ratioTest } = this;
    const { program, basis, values } = this.state;
    if (ratioTest.flipCount === 0) return;
    flipColumn.clear();
    for (let k = 0; k < ratioTest.flipCount; k++) {
      const variable = ratioTest.variable[k];
      const old = values.nonbasic[variable];
      values.place(variable, -basis.direction[variable]);
      program.addColumn(variable, values.nonbasic[variable] - old, flipColumn);
    }
    basis.factorization.solve(flipColumn, flipColumn);
    this.pricing.moveAndReview(flipColumn, 1);
  }

  private provesInfeasible(excess: number): boolean {
    const { state } = this;
    const sign = Math.sign(excess);
    if (!isFarkasRow(state, sign)) return false;
    state.ray = state.pivotRow.inverseRow.value.map((weight) => sign * weight + 0);
    return true;
  }

  /** A row gave no safe pivot: blame the updates if there are any, and otherwise the row. */
  private recover(slot: number): void {
    if (this.state.basis.isFresh) {
      this.pricing.reject(slot);
      this.rejectedRows++;
    } else this.refactorize();
  }

  private escapeStall(): void {
    this.degenerateSteps = 0;
    perturbCosts(this.state, this.monitor.iterations);
    this.refactorize();
  }

  private refactorize(): void {
    this.state.factorize();
    this.recompute();
  }

  private recompute(): void {
    this.state.reducedCosts.compute();
    this.regainFeasibility();
  }

  private regainFeasibility(): void {
    const { state } = this;
    if (flipToFeasible(state) > 0) shiftToFeasible(state, this.monitor.iterations);
    state.values.compute();
    this.pricing.reviewAll();
    this.staleness = 0;
    this.rejectedRows = 0;
  }
}
