import type { Steps } from "@lp/run";
import { SparseVector } from "@lp/sparse";
import { DualSimplex } from "./dual/dual-simplex.js";
import type { Outcome } from "./outcome.js";
import type { Pace } from "./pace.js";
import type { PricingRule } from "./pricing-rule.js";
import { PrimalSimplex } from "./primal/primal-simplex.js";
import { NONE, STILL } from "./state/simplex-basis.js";
import type { SimplexState } from "./state/simplex-state.js";

/** One of the two simplex methods. */
export type Algorithm = "dual" | "primal";

/** Each handover leaves a far smaller infeasibility than the last, so more would be a cycle. */
const MOST_HANDOVERS = 10;

/**
 * Runs the two methods in turn until the basis is optimal for the true costs and bounds. Each may
 * perturb the side of the problem that it keeps feasible, and the other then cleans up.
 */
export class SimplexDriver {
  readonly state: SimplexState;
  readonly dual: DualSimplex;
  /** Whether the dual method can go on from where it stands, but for `pendingMove`. */
  isWarm: boolean = false;
  private primal: PrimalSimplex | undefined = undefined;
  readonly pace: Pace;
  private readonly pricing: PricingRule | undefined;
  /** N Δx for the nonbasic variables that changes of bounds have moved. */
  readonly pendingMove: SparseVector;

  constructor(state: SimplexState, pace: Pace, pricing: PricingRule | undefined) {
    this.state = state;
    this.pace = pace;
    this.pricing = pricing;
    this.dual = new DualSimplex(state, pace, pricing);
    this.pendingMove = new SparseVector(state.program.rows);
  }

  *run(first: Algorithm, perturb: boolean): Steps<Outcome> {
    const { state } = this;
    const { monitor } = this.pace;
    let algorithm = first;
    if (first === "primal" || perturb) this.isWarm = false;
    if (this.isWarm) this.applyPendingMove();
    else {
      state.reducedCosts.restoreCosts();
      state.values.restoreBounds();
      if (!state.basis.isFactorized && !(yield* state.factorize(monitor)))
        return monitor.stop as Outcome;
    }
    this.pendingMove.clear();
    for (let handover = 0; handover <= MOST_HANDOVERS; handover++) {
      const outcome =
        algorithm === "dual"
          ? yield* this.runDual(perturb && handover === 0)
          : yield* this.runPrimal();
      if (outcome) return outcome;
      algorithm = algorithm === "dual" ? "primal" : "dual";
    }
    return "numerical-failure";
  }

  /** Takes over a variable's bounds from the program, at a cost that follows its column if it can. */
  followBounds(variable: number): void {
    if (!this.isWarm) return;
    const { program, basis, values } = this.state;
    const slot = basis.slotOf[variable];
    const direction = basis.direction[variable];
    values.lower[variable] = program.lower[variable];
    values.upper[variable] = program.upper[variable];
    if (slot !== NONE) {
      values.basicLower[slot] = program.lower[variable];
      values.basicUpper[slot] = program.upper[variable];
      this.dual.pricing.review(slot);
      return;
    }
    const old = values.nonbasic[variable];
    values.place(variable, direction);
    // A fixed variable has no reduced cost, and one that changes sides has the wrong sign.
    if (basis.direction[variable] !== direction && basis.direction[variable] !== STILL)
      this.isWarm = false;
    else if (values.nonbasic[variable] !== old)
      program.addColumn(variable, values.nonbasic[variable] - old, this.pendingMove);
  }

  /** Makes the basic values follow the changes of bounds. */
  private applyPendingMove(): void {
    const { pendingMove } = this;
    if (pendingMove.count === 0) return;
    this.state.basis.factorization.solve(pendingMove, pendingMove);
    this.dual.pricing.moveAndReview(pendingMove, 1);
    pendingMove.clear();
  }

  /** Undefined if the other method must take over. */
  private *runDual(perturb: boolean): Steps<Outcome | undefined> {
    const { reducedCosts, tolerance } = this.state;
    const outcome = yield* this.isWarm ? this.dual.resume() : this.dual.run(perturb);
    this.isWarm = false;
    if (outcome === "numerical-failure") return undefined;
    if (outcome === "optimal" && reducedCosts.hasChangedCosts) {
      reducedCosts.restoreCosts();
      reducedCosts.compute();
      if (reducedCosts.countInfeasible(tolerance) > 0) return undefined;
    }
    this.isWarm = outcome === "optimal";
    return outcome;
  }

  private *runPrimal(): Steps<Outcome | undefined> {
    const { values, reducedCosts, tolerance } = this.state;
    this.primal ??= new PrimalSimplex(this.state, this.pace, this.pricing ?? "se");
    const outcome = yield* this.primal.run();
    reducedCosts.restoreCosts();
    if (!this.state.basis.isFactorized) return outcome;
    if (values.hasChangedBounds) {
      values.restoreBounds();
      values.compute();
    }
    const needsFeasibility = outcome === "optimal" || outcome === "unbounded";
    const isUnsettled =
      outcome === "numerical-failure" ||
      (needsFeasibility && values.countInfeasible(tolerance) > 0);
    return isUnsettled ? undefined : outcome;
  }
}
