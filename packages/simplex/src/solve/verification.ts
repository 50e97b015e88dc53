import {
  isImprovingRay,
  isWithinTolerance,
  type Model,
  measureResiduals,
  provesInfeasible,
} from "@lp/model";
import { RESIDUAL_TARGET } from "../tolerances.js";
import type { LpSolution } from "./lp-solution.js";

/** A solution as it may be returned, and whether it is good enough to stop trying. */
export interface Verified {
  solution: LpSolution;
  isFinal: boolean;
}

/** Checks a verdict on the original model. One that is not proved becomes a numerical failure. */
export function verify(model: Model, solution: LpSolution): Verified {
  const { iterations } = solution;
  const failure = { status: "numerical-failure", iterations } as const;
  const accepted = { solution, isFinal: true };
  const refuse = (reason: string): Verified => ({
    solution: { ...failure, reason },
    isFinal: false,
  });
  switch (solution.status) {
    case "optimal": {
      const residuals = measureResiduals(model, solution);
      if (isWithinTolerance(residuals))
        return { solution, isFinal: isWithinTolerance(residuals, RESIDUAL_TARGET) };
      const reason = "the best basis found does not meet the optimality conditions";
      return { solution: { ...failure, reason, residuals }, isFinal: false };
    }
    case "infeasible":
      if (solution.dualRay && provesInfeasible(model, solution.dualRay)) return accepted;
      return refuse("the model seems infeasible, but no proof was found");
    case "unbounded":
      if (isFeasible(model, solution.colValue) && isImprovingRay(model, solution.primalRay))
        return accepted;
      return refuse("the model seems unbounded, but no proof was found");
    case "numerical-failure":
      return { solution, isFinal: false };
    default: {
      if (!solution.colValue || isFeasible(model, solution.colValue)) return accepted;
      const { objective, colValue, rowValue, ...withoutPoint } = solution;
      return { solution: withoutPoint, isFinal: true };
    }
  }
}

function isFeasible(model: Model, colValue: Float64Array): boolean {
  return isWithinTolerance(measureResiduals(model, { colValue }));
}
