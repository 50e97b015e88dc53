import type { Model } from "@lp/model";

/** A better solution, and when it came. */
export interface Improvement {
  seconds: number;
  objective: number;
}

/** One solver's result on one model. */
export interface Run {
  status: string;
  objective?: number | undefined;
  iterations?: number | undefined;
  nodes?: number | undefined;
  milliseconds: number;
  improvements?: Improvement[];
}

export interface Job {
  model: Model;
  /** In seconds. */
  timeLimit: number;
  /** The best of so many runs is taken. */
  runs: number;
  listsImprovements?: boolean;
  /** The interior-point method, with crossover, in place of the solver's default. */
  usesBarrier?: boolean;
}
