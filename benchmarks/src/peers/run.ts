import type { Model } from "@lp/model";

/** One solver's result on one model. */
export interface Run {
  status: string;
  objective?: number | undefined;
  iterations?: number | undefined;
  nodes?: number | undefined;
  milliseconds: number;
}

export interface Job {
  model: Model;
  /** In seconds. */
  timeLimit: number;
  /** The best of so many runs is taken. */
  runs: number;
}
