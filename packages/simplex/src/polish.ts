import type { Steps } from "@lp/run";
import type { SimplexEngine } from "./engine.js";
import type { Outcome } from "./outcome.js";
import { findFaintGain } from "./primal/faint-gain.js";
import type { Algorithm } from "./simplex-driver.js";
import type { SimplexState } from "./state/simplex-state.js";
import { STRICT_FEASIBILITY_TOLERANCE } from "./tolerances.js";

/**
 * An optimum that leans on the tolerance can have an objective that is off by far more: by an
 * infeasibility times a large dual, or by a reduced cost times a long edge. This goes on from it.
 */
export function* polish(engine: SimplexEngine, state: SimplexState): Steps<Outcome> {
  const { values, reducedCosts } = state;
  const strict = STRICT_FEASIBILITY_TOLERANCE;
  if (values.countInfeasible(strict) + reducedCosts.countInfeasible(strict) > 0) {
    const outcome = yield* tryStrictly(engine, state, "dual", Infinity);
    if (outcome !== "optimal") return outcome;
  }
  const gain = findFaintGain(state);
  return gain === undefined ? "optimal" : yield* tryStrictly(engine, state, "primal", gain / 2);
}

/** Goes back to the current basis unless a few more iterations reach another optimum. */
function* tryStrictly(
  engine: SimplexEngine,
  state: SimplexState,
  algorithm: Algorithm,
  faintGain: number,
): Steps<Outcome> {
  const { pace } = engine;
  const { iterationLimit, monitor } = pace;
  const { tolerance } = state;
  const basis = engine.getBasis();
  engine.setTolerance(STRICT_FEASIBILITY_TOLERANCE);
  state.faintGain = faintGain;
  pace.iterationLimit = Math.min(iterationLimit, 1.1 * monitor.iterations + 100);
  const outcome = yield* engine.solve(algorithm, false);
  engine.setTolerance(tolerance);
  state.faintGain = Infinity;
  pace.iterationLimit = iterationLimit;
  if (outcome === "optimal") return outcome;
  engine.setBasis(basis);
  return yield* engine.solve("dual", false);
}
