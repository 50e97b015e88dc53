import type { Steps } from "@lp/run";
import type { HeuristicName } from "../component-names.js";
import type { SearchContext } from "../search/context.js";

/** A way to find points mostly from a fractional optimum. It leaves the domain as it was. */
export interface Heuristic {
  name: HeuristicName;
  /** Whether it solves other LPs on the search's engine, which must then be put back. */
  movesEngine: boolean;
  /** `call` counts its earlier runs in this search, and `work` is about what it may spend. */
  run(context: SearchContext, call: number, work: number): Steps<void>;
}
