import { DualSimplex } from "./dual/dual-simplex.js";
import type { Monitor, Outcome } from "./monitor.js";
import type { PricingRule } from "./pricing-rule.js";
import { PrimalSimplex } from "./primal/primal-simplex.js";
import type { SimplexState } from "./state/simplex-state.js";
import type { Steps } from "./steps.js";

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
  private primal: PrimalSimplex | undefined = undefined;
  private readonly monitor: Monitor;
  private readonly pricing: PricingRule;

  constructor(state: SimplexState, monitor: Monitor, pricing: PricingRule) {
    this.state = state;
    this.monitor = monitor;
    this.pricing = pricing;
    this.dual = new DualSimplex(state, monitor, pricing);
  }

  *run(first: Algorithm, perturb: boolean): Steps<Outcome> {
    const { state } = this;
    state.reducedCosts.restoreCosts();
    state.values.restoreBounds();
    if (!state.basis.isFactorized) state.factorize();
    let algorithm = first;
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

  /** Undefined if the other method must take over. */
  private *runDual(perturb: boolean): Steps<Outcome | undefined> {
    const { reducedCosts, tolerance } = this.state;
    const outcome = yield* this.dual.run(perturb);
    if (outcome === "numerical-failure") return undefined;
    if (outcome !== "optimal" || !reducedCosts.hasChangedCosts) return outcome;
    reducedCosts.restoreCosts();
    reducedCosts.compute();
    return reducedCosts.countInfeasible(tolerance) === 0 ? outcome : undefined;
  }

  private *runPrimal(): Steps<Outcome | undefined> {
    const { values, reducedCosts, tolerance } = this.state;
    this.primal ??= new PrimalSimplex(this.state, this.monitor, this.pricing);
    const outcome = yield* this.primal.run();
    reducedCosts.restoreCosts();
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
