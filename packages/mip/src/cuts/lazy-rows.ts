import type { SparseRow } from "@lp/model/internal";
import type { Steps } from "@lp/run";
import type { SearchContext } from "../search/context.js";
import { REPAIR_THRESHOLD } from "../tolerances.js";
import type { Cut } from "./cut-pool.js";

/** With more than this in the LP, those that are slack leave it at the next node that adds one. */
const MANY = 200;

/** How far a point is above a row's upper limit, or if negative below its lower. */
export function excessOf({ index, value, lower, upper }: SparseRow, point: Float64Array): number {
  let activity = 0;
  for (let k = 0; k < index.length; k++) activity += value[k] * point[index[k]];
  return activity - Math.min(upper, Math.max(lower, activity));
}

/** Puts the lazy rows that the LP's point violates into the LP. Returns whether there were any. */
export function* addViolatedLazyRows(context: SearchContext, mayPurge: boolean): Steps<boolean> {
  const { incumbents, cuts, relaxation, run } = context;
  const rows = incumbents.lazyRows?.();
  if (!rows) return false;
  const inLp = new Set(cuts.inLp.map(({ index }) => index));
  const added: Cut[] = [];
  for (const row of rows) {
    const excess = excessOf(row, relaxation.colValue);
    run.monitor.spend(row.index.length);
    if (Math.abs(excess) > REPAIR_THRESHOLD && !inLp.has(row.index))
      added.push({ ...row, family: "lazy", norm: 1, age: 0, score: 0 });
  }
  const purges = mayPurge && inLp.size > MANY + cuts.ofRoot.length;
  if (added.length > 0) yield* cuts.exchange((cut) => purges && cut.family === "lazy", added);
  return added.length > 0;
}
