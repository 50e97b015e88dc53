import { isFeasiblePoint, type Model, objectiveValue, VariableKind } from "@lp/model";
import { relaxationOf } from "@lp/model/internal";
import type { Steps } from "@lp/run";
import { solveLpSteps } from "@lp/simplex/internal";
import type { Incumbents, Run } from "./run.js";
import {
  INCUMBENT_TOLERANCE,
  INTEGRALITY_TOLERANCE,
  OBJECTIVE_TOLERANCE,
  REPAIR_THRESHOLD,
} from "./tolerances.js";

/**
 * The best point of the original model, as a minimization. A point counts only once its integers
 * are rounded and it has been checked, so an almost-zero binary never opens a big-M row.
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
    const { model } = this;
    const rounded = this.rounded(candidate);
    const isClean = isFeasiblePoint(model, rounded, REPAIR_THRESHOLD);
    const point = isClean ? rounded : ((yield* this.repaired(rounded)) ?? rounded);
    if (!isClean && !isFeasiblePoint(model, point, INCUMBENT_TOLERANCE)) return false;
    const objective = objectiveValue(model, point);
    if (objective + 0.1 * OBJECTIVE_TOLERANCE * Math.abs(objective) >= this.objective) return false;
    this.colValue = point;
    this.objective = objective;
    this.onImprovement();
    return true;
  }

  /** Integers become whole, and what must be zero or else far from it becomes zero. */
  private rounded(candidate: Float64Array): Float64Array {
    const { integrality, sets = [] } = this.model;
    const point = Float64Array.from(candidate);
    const snap = (col: number): void => {
      if (Math.abs(point[col]) <= INTEGRALITY_TOLERANCE) point[col] = 0;
    };
    for (let col = 0; integrality && col < point.length; col++) {
      if (integrality[col] & VariableKind.integer) point[col] = Math.round(point[col]) + 0;
      if (integrality[col] === VariableKind.semicontinuous) snap(col);
    }
    for (const { columns } of sets) columns.forEach(snap);
    return point;
  }

  /** The best point with the same discrete choices, if there is one. */
  private *repaired(point: Float64Array): Steps<Float64Array | undefined> {
    const { model, run } = this;
    const { integrality, sets = [] } = model;
    const [colLower, colUpper] = [model.colLower.slice(), model.colUpper.slice()];
    const fix = (col: number): void => {
      colLower[col] = point[col];
      colUpper[col] = point[col];
    };
    for (let col = 0; integrality && col < point.length; col++) {
      const isOff = integrality[col] === VariableKind.semicontinuous && point[col] === 0;
      if (isOff || integrality[col] & VariableKind.integer) fix(col);
    }
    for (const { columns } of sets) for (const col of columns) if (point[col] === 0) fix(col);
    const lp = yield* solveLpSteps({ ...relaxationOf(model), colLower, colUpper }, {}, run.monitor);
    return lp.status === "optimal" ? this.rounded(lp.colValue) : undefined;
  }
}
