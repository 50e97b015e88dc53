import type { Incumbents, Settings } from "../run.js";
import { OBJECTIVE_TOLERANCE } from "../tolerances.js";
import type { MipProblem } from "./mip-problem.js";

/** Costs are tried as multiples of 1 / (this): decimals, thirds and the like. */
const COMMON_DENOMINATOR = 360_000;

/** Says which objectives are no longer worth looking for. */
export class Cutoff {
  private readonly incumbents: Incumbents;
  private readonly settings: Settings;
  private readonly offset: number;
  /** Every point's objective is the offset plus a multiple of this; 0 if no such step is known. */
  private readonly step: number;

  constructor(problem: MipProblem, incumbents: Incumbents, settings: Settings) {
    this.incumbents = incumbents;
    this.settings = settings;
    this.offset = problem.model.offset;
    this.step = objectiveStep(problem);
  }

  /** No point with this objective or more is better than the incumbent. */
  value(): number {
    const best = this.incumbents.best();
    if (best === Infinity) return best;
    const noise = OBJECTIVE_TOLERANCE * (1 + Math.abs(best));
    if (this.step === 0) return best - noise;
    const next = this.offset + this.step * (Math.ceil((best - this.offset) / this.step - 1e-3) - 1);
    return Math.min(best - noise, next + 1e-3 * this.step + 10 * noise);
  }

  /** Whether a bound is within the gap that the user accepts. */
  isWithinGap(bound: number): boolean {
    const best = this.incumbents.best();
    const { relativeGap, absoluteGap } = this.settings;
    return (
      best < Infinity &&
      best - this.roundedUp(bound) <=
        Math.max(absoluteGap, best === 0 ? 0 : relativeGap * Math.abs(best))
    );
  }

  /** The least objective that a point can have, given a bound. */
  roundedUp(bound: number): number {
    if (this.step === 0 || !Number.isFinite(bound)) return bound;
    const safe = bound - 10 * OBJECTIVE_TOLERANCE * (1 + Math.abs(bound));
    return Math.max(
      bound,
      this.offset + this.step * Math.ceil((safe - this.offset) / this.step - 1e-3),
    );
  }
}

function objectiveStep({ model: { cost }, isInteger }: MipProblem): number {
  let divisor = 0;
  for (let col = 0; col < cost.length; col++) {
    if (cost[col] === 0) continue;
    const scaled = Math.abs(cost[col]) * COMMON_DENOMINATOR;
    let whole = Math.round(scaled);
    if (
      !isInteger[col] ||
      !Number.isSafeInteger(whole) ||
      Math.abs(scaled - whole) > 1e-14 * scaled
    )
      return 0;
    while (whole > 0) [divisor, whole] = [whole, divisor % whole];
  }
  return divisor / COMMON_DENOMINATOR;
}
