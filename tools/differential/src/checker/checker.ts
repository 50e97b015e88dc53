import type { MipOptions, MipSolution } from "@lp/mip";
import type { Point } from "@lp/model";
import { Rational } from "../rational.js";
import { checkCleanliness } from "./cleanliness.js";
import { rowName, type Sum } from "./evaluate.js";
import type { Fault } from "./fault.js";
import { checkFeasibility } from "./feasibility.js";
import type { Problem } from "./problem.js";
import { DEFAULT_GAPS, FLOOR_OF_COST, FLOOR_OF_OBJECTIVE, ROUNDING } from "./promise.js";

type Gaps = Pick<MipOptions, "relativeGap" | "absoluteGap">;

/** Holds what a search says to the exact answer. It shares no code with the solver. */
export class Checker {
  private readonly problem: Problem;
  private readonly gaps: Required<Gaps>;
  /** Objectives that are closer than this count as equal. */
  private readonly floor: Rational;

  constructor(problem: Problem, gaps: Gaps = {}) {
    const { model, optimum = Rational.ZERO } = problem;
    const costs = model.cost.filter((cost) => cost !== 0).map(Math.abs);
    const leastCost = Rational.of(costs.length > 0 ? Math.min(...costs) : 0);
    this.problem = problem;
    this.gaps = { ...DEFAULT_GAPS, ...gaps };
    this.floor = FLOOR_OF_OBJECTIVE.times(optimum.abs()).plus(FLOOR_OF_COST.times(leastCost));
  }

  checkSolution(solution: MipSolution): Fault[] {
    const { status, bound } = solution;
    const point = pointOf(solution);
    const faults = [...(point ? this.checkPoint(point) : []), ...this.checkBound(bound)];
    if (status === "unbounded" || (status === "infeasible" && this.problem.optimum))
      faults.unshift({ kind: "wrong status", detail: `${status}, ${this.truth()}` });
    if (status !== "optimal") return faults;
    if (!point) return [...faults, { kind: "lost point", detail: "optimal, with no point" }];
    return [...faults, ...this.checkOptimality(point.objective, bound)];
  }

  checkPoint(point: Point): Fault[] {
    const { model, optimum, hasRoom } = this.problem;
    const { faults, usesTolerance, evaluation } = checkFeasibility(model, point.colValue);
    if (!evaluation) return faults;
    const { objective, rows } = evaluation;
    const isBetter = !optimum || this.excess(optimum, objective.value).exceeds(this.floor);
    if (isBetter && !(hasRoom && usesTolerance)) {
      const detail = `${objective.value.toNumber()}, ${this.truth()}`;
      faults.push({ kind: "better than the optimum", detail });
    }
    if (!isValueOf(point.objective, objective)) {
      const detail = `${point.objective} for ${objective.value.toNumber()}`;
      faults.push({ kind: "wrong objective", detail });
    }
    for (const [row, sum] of rows.entries()) {
      if (isValueOf(point.rowValue[row], sum)) continue;
      const detail = `${rowName(model, row)}: ${point.rowValue[row]} for ${sum.value.toNumber()}`;
      faults.push({ kind: "wrong row value", detail });
    }
    return [...faults, ...checkCleanliness(this.problem, point)];
  }

  /** A bound gets no gap: no point at all may be better. */
  checkBound(bound: number): Fault[] {
    const { model, optimum } = this.problem;
    if (Number.isNaN(bound)) return [{ kind: "not a number", detail: "the bound" }];
    if (Object.is(bound, -0)) return [{ kind: "negative zero", detail: "the bound" }];
    if (!optimum) return [];
    const isFalse = Number.isFinite(bound)
      ? this.excess(Rational.of(bound), optimum).exceeds(this.floor)
      : bound > 0 === (model.sense === "minimize");
    return isFalse ? [{ kind: "false bound", detail: `${bound}, ${this.truth()}` }] : [];
  }

  /** A search must hand back the best point that it has told of, however it ends. */
  checkKeeps(solution: MipSolution, incumbent: number): Fault[] {
    const objective = pointOf(solution)?.objective ?? Number.NaN;
    const isKept =
      Number.isFinite(objective + incumbent) &&
      !this.excess(Rational.of(objective), Rational.of(incumbent)).exceeds(this.floor);
    const detail = `${solution.status} without the incumbent of ${incumbent}`;
    return isKept ? [] : [{ kind: "lost point", detail }];
  }

  private checkOptimality(objective: number, bound: number): Fault[] {
    const { optimum } = this.problem;
    // The check of the point has reported that.
    if (!Number.isFinite(objective)) return [];
    const exact = Rational.of(objective);
    const gap = Rational.of(this.gaps.relativeGap)
      .times(exact.abs())
      .max(Rational.of(this.gaps.absoluteGap))
      .plus(this.floor);
    if (optimum && this.excess(exact, optimum).exceeds(gap))
      return [{ kind: "not optimal", detail: `${objective}, ${this.truth()}` }];
    if (!Number.isFinite(bound) || this.excess(exact, Rational.of(bound)).exceeds(gap))
      return [{ kind: "open gap", detail: `optimal at ${objective}, with the bound ${bound}` }];
    return [];
  }

  /** By how much the first objective is worse than the second. */
  private excess(first: Rational, second: Rational): Rational {
    return this.problem.model.sense === "minimize" ? first.minus(second) : second.minus(first);
  }

  private truth(): string {
    const { optimum } = this.problem;
    return optimum ? `but the optimum is ${optimum.toNumber()}` : "but the model is infeasible";
  }
}

/** Any status may carry a point. What it lacks of one fails the checks. */
function pointOf(solution: MipSolution): Point | undefined {
  const { colValue, objective, rowValue } = solution as Partial<Point>;
  return (
    colValue && {
      colValue,
      objective: objective ?? Number.NaN,
      rowValue: rowValue ?? new Float64Array(),
    }
  );
}

function isValueOf(given: number, { value, size }: Sum): boolean {
  return (
    Number.isFinite(given) && !Rational.of(given).minus(value).abs().exceeds(ROUNDING.times(size))
  );
}
