import { type Basis, OptionError } from "@lp/model";
import { parseMode } from "@lp/presolve";
import type { Phase, StopSignal } from "./monitor.js";
import { PRICING_RULES, type PricingRule } from "./pricing-rule.js";
import type { Algorithm } from "./simplex-driver.js";

/** Where a solve stands. */
export interface LpProgress {
  phase: Phase;
  iterations: number;
  /** Of the current basic solution, which need not be feasible. It means nothing in dual phase 1. */
  objective: number;
  seconds: number;
}

export interface LpOptions {
  /** In seconds. */
  timeLimit?: number;
  iterationLimit?: number;
  /** A presolve mode such as `"all+es"`, or `"off"`. The default is `"all"`. */
  presolve?: string;
  /** Dantzig's rule, steepest edge or Devex. Without it the solver chooses. */
  pricing?: PricingRule;
  /** The method that starts; the other may finish. Without it the solver chooses. */
  algorithm?: Algorithm;
  /** The default is true. */
  scale?: boolean;
  /** A basis to start from, repaired if it is singular. The model is then not presolved. */
  basis?: Basis;
  /** An `AbortSignal` that interrupts the solve. */
  signal?: StopSignal;
  /** Called before the first iteration and after every hundredth. `"stop"` interrupts the solve. */
  onProgress?: (progress: LpProgress) => unknown;
}

const isAmount = (value: unknown): boolean => typeof value === "number" && value >= 0;

const REQUIREMENTS: Record<keyof LpOptions, [test: (value: unknown) => boolean, wanted: string]> = {
  timeLimit: [isAmount, "a number of seconds, at least 0"],
  iterationLimit: [isAmount, "a number, at least 0"],
  presolve: [
    (value) => typeof value === "string" && Boolean(parseMode(value)),
    'text such as "all+es"',
  ],
  pricing: [(value) => PRICING_RULES.some((rule) => rule === value), '"rc", "se" or "ase"'],
  algorithm: [(value) => value === "dual" || value === "primal", '"dual" or "primal"'],
  scale: [(value) => typeof value === "boolean", "true or false"],
  basis: [(value) => typeof value === "object" && value !== null, "a basis"],
  signal: [(value) => typeof value === "object" && value !== null, "an AbortSignal"],
  onProgress: [(value) => typeof value === "function", "a function"],
};

export function validateOptions(options: LpOptions): void {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(REQUIREMENTS, name)) throw new OptionError(name, "is not an option");
    const [test, wanted] = REQUIREMENTS[name as keyof LpOptions];
    if (value !== undefined && !test(value)) throw new OptionError(name, `must be ${wanted}`);
  }
}
