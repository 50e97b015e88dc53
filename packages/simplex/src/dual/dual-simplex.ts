import type { Steps } from "@lp/run";
import { SparseVector } from "@lp/sparse";
import type { Outcome } from "../outcome.js";
import type { Pace } from "../pace.js";
import type { PricingRule } from "../pricing-rule.js";
import { FALL, FREE, NONE, RISE } from "../state/simplex-basis.js";
import type { SimplexState } from "../state/simplex-state.js";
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
import { isFarkasRow, provenBound } from "./proofs.js";

/** A short re-solve trusts values that have been updated no more often than this. */
const TRUSTED_STEPS = 100;

/** This many steps in a row without progress are a stall, which new perturbations end. */
const STALL_LENGTH = 200;

/**
 * The bounded dual simplex method (Koberstein 2005). It keeps the reduced costs feasible and drives
 * out primal infeasibilities. It may change the working costs, and "optimal" is for those: the
 * caller restores them, and has the primal method remove what dual infeasibility that leaves.
 */
export class DualSimplex {
  readonly weights: DualEdgeWeights;
  /** A run ends as soon as the scaled objective is proved to reach this. */
  cutoff: number = Infinity;
  /** Off during a trial that will be rolled back, when new factors would be wasted. */
  refactorizesToSaveTime: boolean = true;
  /** Iterations since values and duals were computed from scratch. */
  staleness: number = 0;
  private readonly state: SimplexState;
  private readonly pace: Pace;
  private needsFactors: boolean = false;
  readonly pricing: DualPricing;
  private readonly ratioTest: BoundFlippingRatioTest;
  private readonly flipColumn: SparseVector;
  private degenerateSteps: number = 0;
  private rejectedRows: number = 0;
  /** Follows the working objective closely enough to say when the cutoff is worth testing. */
  private objective: number = 0.5;

  constructor(state: SimplexState, pace: Pace, rule: PricingRule | undefined) {
    this.state = state;
    this.pace = pace;
    this.weights = new DualEdgeWeights(state, rule);
    this.pricing = new DualPricing(state, this.weights.weight);
    this.ratioTest = new BoundFlippingRatioTest(state);
    this.flipColumn = new SparseVector(state.program.rows);
  }

  /** Needs a factorized basis. */
  *run(perturb: boolean): Steps<Outcome> {
    const { state, pace } = this;
    if (perturb) perturbCosts(state, pace.monitor.iterations);
    state.reducedCosts.compute();
    if (flipToFeasible(state) > 0) {
      pace.phase = "dual phase 1";
      imposeArtificialBounds(state);
      this.regainFeasibility();
      const outcome = yield* this.iterate(0, Infinity);
      state.values.restoreBounds();
      // Phase 1 always has an optimum. Whatever it could not remove, phase 2 shifts away.
      if (outcome !== "optimal" && outcome !== "infeasible" && outcome !== "numerical-failure")
        return outcome;
      state.reducedCosts.compute();
    }
    pace.phase = "dual phase 2";
    this.regainFeasibility();
    return yield* this.iterate(perturb ? 0 : TRUSTED_STEPS, this.cutoff);
  }

  /** Goes on from a dual feasible basis whose values, reduced costs and merits are all current. */
  resume(): Steps<Outcome> {
    return this.iterate(TRUSTED_STEPS, this.cutoff);
  }

  private *iterate(trustedSteps: number, cutoff: number): Steps<Outcome> {
    const { state, pace, pricing, ratioTest, weights } = this;
    const { monitor } = pace;
    const { basis, values, pivotRow } = state;
    this.degenerateSteps = 0;
    this.objective = cutoff < Infinity ? values.objective(state.reducedCosts.cost) : 0;
    for (const last = monitor.iterations + state.mostIterations; monitor.iterations < last; ) {
      if (this.needsFactors) {
        if (!(yield* state.factorize(monitor))) return monitor.stop as Outcome;
        this.recompute();
      }
      const slot = pricing.chooseLeavingRow();
      if (slot === NONE) {
        if (this.rejectedRows === 0 && this.staleness <= trustedSteps) return "optimal";
        if (this.staleness === 0) return "numerical-failure";
        this.recompute();
        continue;
      }
      if (this.objective >= cutoff) {
        this.objective = provenBound(state, state.provenCosts);
        if (this.objective >= cutoff) return "cutoff";
      }
      const stop = pace.isDue(state) && (yield* pace.check());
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
      else if (this.refactorizesToSaveTime ? basis.needsFactorization() : !basis.isFactorized)
        this.needsFactors = true;
    }
    return "numerical-failure";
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
    const dualStep = this.moveDuals(leaving, entering, rowPivot);
    this.objective += dualStep * excess;
    if (dualStep !== 0) this.flipBounds();
    const areMeritsCurrent = this.weights.update(slot);
    const step = (values.basic[slot] - bound) / pivot;
    pricing.moveAndReview(pivotColumn, step);
    values.enter(slot, entering, step);
    basis.exchange(slot, entering, pivot);
    values.place(leaving, excess > 0 ? FALL : RISE);
    if (areMeritsCurrent) pricing.review(slot);
    else pricing.reviewAll();
    this.pace.monitor.iterations++;
    this.staleness++;
    return true;
  }

  /** Returns the step. Harris's test may pick a step backwards; a shift makes it 0. */
  private moveDuals(leaving: number, entering: number, pivot: number): number {
    const { basis, reducedCosts, pivotRow } = this.state;
    const isBackwards = reducedCosts.gain(entering) > 0 && basis.direction[entering] !== FREE;
    if (isBackwards) reducedCosts.shift(entering, 0);
    const step = reducedCosts.value[entering] / pivot;
    reducedCosts.move(pivotRow, step);
    reducedCosts.value[entering] = 0;
    reducedCosts.value[leaving] = -step;
    this.degenerateSteps = Math.abs(step) > 1e-12 ? 0 : this.degenerateSteps + 1;
    return step;
  }

  private flipBounds(): void {
    const { flipColumn, ratioTest } = this;
    const { program, basis, values, reducedCosts } = this.state;
    if (ratioTest.flipCount === 0) return;
    flipColumn.clear();
    for (let k = 0; k < ratioTest.flipCount; k++) {
      const variable = ratioTest.variable[k];
      const old = values.nonbasic[variable];
      values.place(variable, -basis.direction[variable]);
      program.addColumn(variable, values.nonbasic[variable] - old, flipColumn);
      this.objective += reducedCosts.value[variable] * (values.nonbasic[variable] - old);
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
    } else this.needsFactors = true;
  }

  private escapeStall(): void {
    this.degenerateSteps = 0;
    perturbCosts(this.state, this.pace.monitor.iterations);
    this.needsFactors = true;
  }

  recompute(): void {
    this.state.reducedCosts.compute();
    this.regainFeasibility();
  }

  private regainFeasibility(): void {
    const { state } = this;
    if (flipToFeasible(state) > 0) shiftToFeasible(state, this.pace.monitor.iterations);
    state.values.compute();
    this.pricing.reviewAll();
    this.staleness = 0;
    this.needsFactors = false;
    this.rejectedRows = 0;
  }
}
