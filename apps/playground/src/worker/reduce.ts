import type { Model } from "@lp/model";
import { listRemovals, type Removal } from "@lp/postsolve";
import { type PresolveResult, presolve } from "@lp/presolve";
import { type Conflicts, explain } from "./analyse.js";

export type Reduction = PresolveResult & { removals: Removal[]; conflict?: Conflicts };

export function reduce(model: Model, mode: string): Reduction {
  const result = presolve(model, { mode });
  if (result.status === "infeasible") return { ...result, removals: [], conflict: explain(model) };
  return { ...result, removals: result.status === "reduced" ? listRemovals(result.log) : [] };
}
