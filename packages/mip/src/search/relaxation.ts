import type { Basis } from "@lp/model";
import { type Domain, Worklist } from "@lp/presolve/internal";
import type { Steps } from "@lp/run";
import { BarrierRival, type SimplexEngine } from "@lp/simplex/internal";
import { Halt, type Run } from "../run.js";
import { INTEGRALITY_TOLERANCE } from "../tolerances.js";
import type { Cutoff } from "./cutoff.js";
import type { MipProblem } from "./mip-problem.js";

const SHARPENING_ITERATIONS = 200;

/** The rest of a proof's surplus covers the rounding of what is built on it. */
const PROOF_SHARE = 0.999;

/** "pruned": infeasible, or no better than the cutoff. "unfinished": at the iteration limit. */
export type LpResult = "optimal" | "pruned" | "unbounded" | "unfinished" | "failed";

/** The LP relaxation under the domain's current bounds, on one living simplex engine. */
export class Relaxation {
  readonly engine: SimplexEngine;
  /** Of the last basis. It guides the search, and proves nothing. */
  objective: number = -Infinity;
  /** As of the last `solve` that was "optimal": a proved bound, and the reduced costs of its proof. */
  bound: number = -Infinity;
  readonly reducedCost: Float64Array;
  /** As of the last `readSolution`. */
  readonly colValue: Float64Array;
  readonly fractional: number[] = [];
  hasSolution: boolean = false;
  private readonly problem: MipProblem;
  private readonly domain: Domain;
  private readonly cutoff: Cutoff;
  private readonly run: Run;
  private readonly changes: Worklist;
  /** Only a solve without a basis is long enough for perturbed costs to pay. */
  private isCold: boolean = true;
  private readonly rival: BarrierRival;
  private domainWorkSeen: number = 0;
  private work: number = 0;
  private iterations: number = 0;
  private isInfeasible: boolean = false;
  private readonly proofWeight: Float64Array;

  constructor(
    problem: MipProblem,
    engine: SimplexEngine,
    domain: Domain,
    cutoff: Cutoff,
    run: Run,
  ) {
    this.problem = problem;
    this.domain = domain;
    this.cutoff = cutoff;
    this.run = run;
    this.engine = engine;
    this.rival = new BarrierRival(engine, Infinity);
    this.colValue = new Float64Array(problem.isInteger.length);
    this.reducedCost = new Float64Array(problem.isInteger.length);
    this.proofWeight = new Float64Array(problem.isInteger.length);
    this.changes = new Worklist(problem.isInteger.length);
    domain.changes = this.changes;
  }

  startFrom(basis: Basis): void {
    this.engine.setBasis(basis);
    this.isCold = false;
  }

  /** Solves, and on "optimal" reads the solution. A numerical failure gets a second try from scratch. */
  *solve(): Steps<LpResult> {
    let result = yield* this.attempt(Infinity, this.isCold);
    this.isCold = false;
    if (result === "failed") {
      const { rows, cols } = this.engine.model.matrix;
      this.engine.setBasis({
        colStatus: new Uint8Array(cols),
        rowStatus: new Uint8Array(rows).fill(1),
      });
      result = yield* this.attempt(Infinity, true);
    }
    if (result !== "optimal") return result;
    this.bound = this.engine.proveBound();
    if (this.objective - this.bound > this.cutoff.noise(this.objective) / 2) {
      result = yield* this.sharpen();
      if (result !== "optimal") return result;
    }
    if (this.bound >= this.cutoff.value()) return "pruned";
    this.engine.readProvenCosts(this.reducedCost);
    this.readSolution();
    return result;
  }

  /** Returns whether a first solve came to its end within so many iterations. */
  *solvePartly(iterations: number): Steps<boolean> {
    if ((yield* this.attempt(iterations, this.isCold)) === "unfinished") return false;
    this.isCold = false;
    return true;
  }

  /** Solves for at most so many iterations, and leaves `colValue` as it is. */
  *attempt(iterations: number, perturb: boolean = false): Steps<LpResult> {
    const { engine } = this;
    const { monitor } = this.run;
    yield* this.run.breathe(this.domain.work - this.domainWorkSeen + this.colValue.length);
    this.domainWorkSeen = this.domain.work;
    const cutoff = this.cutoff.value();
    this.staysOptimal();
    engine.setCutoff(cutoff < Infinity ? cutoff : undefined);
    engine.pace.iterationLimit = monitor.iterations + iterations;
    const { work, iterations: before } = monitor;
    const solve = engine.solve("dual", perturb);
    const outcome =
      (yield* this.isCold ? this.rival.watch(solve) : solve) ??
      (yield* engine.solve("dual", false));
    this.work += monitor.work - work;
    this.iterations += monitor.iterations - before;
    this.isInfeasible = outcome === "infeasible";
    if (outcome === "time-limit" || outcome === "interrupted") throw new Halt(outcome);
    if (outcome === "infeasible") return engine.isProvedInfeasible() ? "pruned" : "failed";
    if (outcome === "cutoff") return "pruned";
    if (outcome === "unbounded") return outcome;
    if (outcome === "numerical-failure") return "failed";
    this.objective = engine.objective();
    if (this.objective >= cutoff && engine.proveBound() >= cutoff) return "pruned";
    return outcome === "optimal" ? outcome : "unfinished";
  }

  workPerIteration(): number {
    return (this.work + 1000) / (this.iterations + 1);
  }

  /**
   * After "pruned": weights of the columns whose least sum within the LP's bounds is too high, by the
   * surplus, for a feasible or a better point.
   */
  proofOfPruning(): { weight: Float64Array; surplus: number } | undefined {
    const { engine, proofWeight: weight } = this;
    const surplus = this.isInfeasible
      ? engine.readFarkasProof(weight)
      : engine.cutoffProof - this.cutoff.value();
    if (!this.isInfeasible) engine.readProvenCosts(weight);
    return surplus >= 0 ? { weight, surplus: PROOF_SHARE * surplus } : undefined;
  }

  /** Returns what brings back the current solution, and has the next solve start from its basis. */
  save(): () => void {
    const { engine, objective, bound } = this;
    const [warmStart, colValue, fractional] = [
      engine.getWarmStart(),
      this.colValue.slice(),
      this.fractional.slice(),
    ];
    return () => {
      engine.setWarmStart(warmStart);
      this.objective = objective;
      this.bound = bound;
      this.colValue.set(colValue);
      this.fractional.length = 0;
      for (const col of fractional) this.fractional.push(col);
    };
  }

  readSolution(): void {
    const { colValue, fractional } = this;
    const { integers } = this.problem;
    const { lower, upper } = this.domain;
    this.engine.readValues(colValue);
    this.hasSolution = true;
    fractional.length = 0;
    for (let k = 0; k < integers.length; k++) {
      const col = integers[k];
      const value = colValue[col];
      if (value > lower[col] && value < upper[col] && isFractional(value)) fractional.push(col);
    }
  }

  /**
   * Passes changed bounds to the engine, and returns whether the last solution is within them.
   * Those of continuous columns are kept back: the rows imply them, and they would add degeneracy.
   */
  staysOptimal(): boolean {
    const { changes, engine, colValue } = this;
    const { lower, upper } = this.domain;
    let isWithin = true;
    while (changes.size > 0) {
      const col = changes.take();
      if (!this.problem.isDiscrete[col]) continue;
      engine.setColumnBounds(col, lower[col], upper[col]);
      isWithin &&= colValue[col] >= lower[col] && colValue[col] <= upper[col];
    }
    return isWithin;
  }

  /** The tolerance hid something. The bound holds also if a few more iterations do not find it. */
  private *sharpen(): Steps<LpResult> {
    const { engine } = this;
    engine.pace.iterationLimit = this.run.monitor.iterations + SHARPENING_ITERATIONS;
    const warmStart = engine.getWarmStart();
    const outcome = yield* engine.sharpen();
    if (outcome === "optimal") this.objective = engine.objective();
    else {
      engine.setWarmStart(warmStart);
      const result = yield* this.attempt(Infinity);
      if (result !== "optimal") return result;
    }
    this.bound = engine.proveBound();
    return "optimal";
  }
}

export function isFractional(value: number): boolean {
  const fraction = value - Math.floor(value);
  return fraction > INTEGRALITY_TOLERANCE && fraction < 1 - INTEGRALITY_TOLERANCE;
}
