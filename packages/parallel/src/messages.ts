// What the coordinator and a helper tell each other. A helper answers each job with one report, in order.
import type { Cut, Settings } from "@lp/mip/internal";
import type { Model } from "@lp/model";
import type { Forest } from "./forest.js";

/** A tree as the coordinator has it. It replaces any earlier one, whose jobs are dropped. */
export interface Setup {
  model: Model;
  priorities: Float64Array | undefined;
  settings: Settings;
  cuts: readonly Cut[];
}

/** Nodes to search for so much work, and what is known by now. */
export interface Job {
  id: number;
  setup: Setup | undefined;
  nodes: Forest;
  work: number;
  nodeLimit: number;
  best: number;
  point: Float64Array | undefined;
  /** The bounds that hold in the whole tree. */
  lower: Float64Array;
  upper: Float64Array;
  meanGains: Float64Array;
}

export interface Report {
  id: number;
  /** What is left open of the job's nodes. */
  nodes: Forest;
  /** For each node of the job: its changes of bounds, with those that were learnt there. */
  changes: number[][];
  /** The lowest bound of the nodes that were dropped as within the gap, or as too hard. */
  leftBound: number;
  /** The helper's best point, if it is new, and the objective by which it has pruned. */
  point: Float64Array | undefined;
  best: number;
  meanGains: Float64Array;
  effort: { work: number; nodes: number; iterations: number };
}

/** A helper's thread, on any platform. */
export interface Thread {
  send(job: Job): void;
  stop(): Promise<unknown>;
}

/** It may throw, or call `onDeath`, if there are no threads here. */
export type StartThread = (onReport: (report: Report) => void, onDeath: () => void) => Thread;
