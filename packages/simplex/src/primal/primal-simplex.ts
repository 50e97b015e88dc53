import type { Steps } from "@lp/run";
import type { Outcome } from "../outcome.js";
import type { Pace } from "../pace.js";
import type { PricingRule } from "../pricing-rule.js";
import { FALL, NONE, RISE } from "../state/simplex-basis.js";
import type { SimplexState } from "../state/simplex-state.js";
import { LAST_RESORT_PIVOT_TOLERANCE, PIVOT_TOLERANCE } from "../tolerances.js";
import { perturbBounds, shiftBound } from "./bound-perturbation.js";
import { HarrisRatioTest } from "./harris-ratio-test.js";
import { InfeasibilityCosts } from "./infeasibility-costs.js";
import { PrimalEdgeWeights } from "./primal-edge-weights.js";
import { PrimalPricing } from "./primal-pricing.js";

/** This many steps in a row without progress are a stall, which perturbed bounds end. */
const STALL_LENGTH = 30;

/**
 * The bounded primal simplex method. Phase 1 minimizes the sum of infeasibilities. It may widen the
 * working bounds, and "optimal" and "unbounded" are for those: the caller restores them, and has
 * the dual method remove what primal infeasibility that leaves.
 */
export class PrimalSimplex {
  private readonly state: SimplexState;
  private readonly pace: Pace;
  private needsFactors: boolean = false;
  private readonly weights: PrimalEdgeWeights;
  private readonly pricing: PrimalPricing;
  private readonly ratioTest: HarrisRatioTest;
  private readonly infeasibility: InfeasibilityCosts;
  private isPhaseOne: boolean = false;
  private degenerateSteps: number = 0;
  private rejectedColumns: number = 0;
  /** Iterations since values and duals were computed from scratch. */
  private staleness: number = 0;

  constructor(state: SimplexState, pace: Pace, rule: PricingRule) {
    this.state = state;
    this.pace = pace;
    this.weights = new PrimalEdgeWeights(state, rule);
    this.pricing = new PrimalPricing(state, this.weights.weight);
    this.ratioTest = new HarrisRatioTest(state);
    this.infeasibility = new InfeasibilityCosts(state);
  }

  /** Needs a factorized basis. */
  *run(): Steps<Outcome> {
    const { state, pace, pricing, ratioTest } = this;
    const { monitor } = pace;
    const { basis, values, reducedCosts } = state;
    this.degenerateSteps = 0;
    this.weights.reset();
    this.recompute();
    for (const last = monitor.iterations + state.mostIterations; monitor.iterations < last; ) {
      if (this.needsFactors) {
        if (!(yield* state.factorize(monitor))) return monitor.stop as Outcome;
        this.recompute();
      }
      const entering = pricing.chooseEnteringColumn();
      if (entering === NONE) {
        if (this.staleness === 0) return this.conclude();
        this.recompute();
        continue;
      }
      const stop = pace.isDue(state) && (yield* pace.check());
      if (stop) return stop;

      state.solvePivotColumn(entering);
      const way = reducedCosts.value[entering] < 0 ? RISE : FALL;
      const gain = reducedCosts.gain(entering);
      const range = values.upper[entering] - values.lower[entering];
      let slot = ratioTest.chooseLeavingRow(way, gain, PIVOT_TOLERANCE);
      if (slot === NONE && range === Infinity && basis.isFresh) {
        slot = ratioTest.chooseLeavingRow(way, gain, LAST_RESORT_PIVOT_TOLERANCE);
        if (slot === NONE && !this.isPhaseOne) return this.declareUnbounded(entering, way);
      }
      if (range < Infinity && range <= ratioTest.step) this.flip(entering, way * range);
      else if (slot === NONE || !this.pivot(slot, entering, way * ratioTest.step))
        this.recover(entering);
    }
    return "numerical-failure";
  }

  private flip(entering: number, step: number): void {
    const { values, pivotColumn } = this.state;
    values.move(pivotColumn, step);
    values.place(entering, step > 0 ? FALL : RISE);
    this.pricing.review(entering);
    this.finishIteration(step);
  }

  /** Returns false, with nothing changed, if the pivot is not safe. */
  private pivot(slot: number, entering: number, step: number): boolean {
    const { state, pricing, weights } = this;
    const { basis, values, reducedCosts, pivotRow, pivotColumn } = state;
    const pivot = pivotColumn.value[slot];
    pivotRow.solveInverseRow(slot);
    if (!state.pivotsAgree(pivotRow.entryOf(entering), pivot)) return false;
    pivotRow.price();

    const leaving = basis.basic[slot];
    const { leavesAtUpper } = this.ratioTest;
    const areWeightsSound = weights.update(slot, entering);
    const dualStep = reducedCosts.value[entering] / pivot;
    reducedCosts.move(pivotRow, dualStep);
    reducedCosts.value[entering] = 0;
    reducedCosts.value[leaving] = -dualStep;
    if (step === 0) shiftBound(state, leaving, values.basic[slot], leavesAtUpper);
    else values.move(pivotColumn, step);
    values.enter(slot, entering, step);
    basis.exchange(slot, entering, pivot);
    values.place(leaving, leavesAtUpper ? FALL : RISE);
    if (this.isPhaseOne) this.infeasibility.release(leaving);

    if (areWeightsSound) {
      pricing.reviewPivotRow();
      pricing.review(leaving);
    } else {
      weights.reset();
      pricing.reviewAll();
    }
    this.finishIteration(step);
    return true;
  }

  private finishIteration(step: number): void {
    const { state, infeasibility } = this;
    this.pace.monitor.iterations++;
    this.staleness++;
    this.degenerateSteps = Math.abs(step) > 1e-10 ? 0 : this.degenerateSteps + 1;
    if (this.degenerateSteps > STALL_LENGTH) {
      perturbBounds(state, this.pace.monitor.iterations);
      this.degenerateSteps = 0;
    }
    if (state.basis.needsFactorization()) this.needsFactors = true;
    else if (this.isPhaseOne) {
      if (infeasibility.update()) this.pricing.reviewPivotRow();
      if (infeasibility.count === 0) this.recompute();
    }
  }

  private conclude(): Outcome {
    if (this.rejectedColumns > 0) return "numerical-failure";
    if (!this.isPhaseOne) return "optimal";
    this.state.ray = this.state.reducedCosts.duals.value.slice();
    this.state.isRayInDoubt = true;
    return "infeasible";
  }

  private declareUnbounded(entering: number, way: number): Outcome {
    const { program, basis, pivotColumn } = this.state;
    const ray = new Float64Array(program.variables);
    ray[entering] = way;
    for (let k = 0; k < pivotColumn.count; k++) {
      const slot = pivotColumn.index[k];
      ray[basis.basic[slot]] = -way * pivotColumn.value[slot];
    }
    this.state.ray = ray;
    return "unbounded";
  }

  /** A column gave no safe pivot: blame the updates if there are any, and otherwise the column. */
  private recover(entering: number): void {
    if (this.state.basis.isFresh) {
      this.pricing.reject(entering);
      this.rejectedColumns++;
    } else this.needsFactors = true;
  }

  private recompute(): void {
    const { values, reducedCosts, tolerance } = this.state;
    values.compute();
    this.isPhaseOne = values.countInfeasible(tolerance) > 0;
    this.pace.phase = this.isPhaseOne ? "primal phase 1" : "primal phase 2";
    if (this.isPhaseOne) this.infeasibility.impose();
    else reducedCosts.restoreCosts();
    reducedCosts.compute();
    this.pricing.reviewAll();
    this.staleness = 0;
    this.needsFactors = false;
    this.rejectedColumns = 0;
  }
}
