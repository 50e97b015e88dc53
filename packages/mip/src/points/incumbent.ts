import { type Model, objectiveValue } from "@lp/model";
import type { Steps } from "@lp/run";
import type { Incumbents, Run } from "../run.js";
import { INCUMBENT_TOLERANCE, OBJECTIVE_ROUNDING, REPAIR_THRESHOLD } from "../tolerances.js";
import { underChoices, withChoicesMade } from "./choices.js";
import { cleaned } from "./cleaning.js";
import { pointResidual } from "./residual.js";
import { solveUnfixedPart } from "./unfixed-part.js";

/**
 * The best point of the original model, as a minimization. A point counts only once its discrete
 * choices are exact and it has been checked, so an almost-zero binary never opens a big-M row.
 */
export class Incumbent {
  colValue: Float64Array | undefined = undefined;
  objective: number = Infinity;
  onImprovement: () => void = () => {};
  private readonly model: Model;
  private readonly run: Run;

  constructor(model: Model, run: Run) {
    this.model = model;
    this.run = run;
  }

  asIncumbents(): Incumbents {
    return { best: () => this.objective, offer: (colValue) => this.offer(colValue) };
  }

  *offer(candidate: Float64Array): Steps<boolean> {
    const { model, run } = this;
    let point = withChoicesMade(model, candidate);
    let residual = pointResidual(model, point);
    run.monitor.spend(4 * (model.matrix.value.length + point.length));
    if (!(residual <= REPAIR_THRESHOLD)) {
      const repaired = yield* solveUnfixedPart(underChoices(model, point), run);
      // With exact choices, a miss that no values of the other columns can mend is a real one.
      if (repaired.status === "infeasible") return false;
      if (repaired.status === "optimal") {
        point = repaired.colValue;
        residual = pointResidual(model, point);
      }
    }
    if (!(residual <= INCUMBENT_TOLERANCE)) return false;
    point = cleaned(model, point, residual);
    const objective = objectiveValue(model, point);
    if (objective + OBJECTIVE_ROUNDING * Math.abs(objective) >= this.objective) return false;
    this.colValue = point;
    this.objective = objective;
    this.onImprovement();
    return true;
  }
}
