import type { Model } from "@lp/model";
import { listRemovals, type Removal } from "@lp/postsolve";
import { type PresolveResult, presolve } from "@lp/presolve";

export type Reduction = PresolveResult & { removals: Removal[] };

export function reduce(model: Model, mode: string): Reduction {
  const result = presolve(model, { mode });
  return { ...result, removals: result.status === "reduced" ? listRemovals(result.log) : [] };
}
