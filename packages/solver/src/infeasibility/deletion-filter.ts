import { solveMip } from "@lp/mip";
import { isDiscrete } from "@lp/model/internal";
import { finish, type Limits, Monitor } from "@lp/run";
import { findInfeasibleSet } from "@lp/simplex";
import { type Bound, type Bounds, withoutObjective } from "./bounds.js";

/** A bound that so many nodes cannot settle is kept for now, and tried again with more. */
const FIRST_NODES = 300;
const NODE_GROWTH = 10;
const MOST_NODES = 1e9;

/**
 * Bounds of an infeasible model that are infeasible by themselves. It is Chinneck's deletion filter, on
 * blocks that are halved when they cannot go whole, so k bounds among n take about 2 k log(n / k) solves.
 */
export function filterBounds(
  bounds: Bounds,
  limits: Limits,
): { kept: Set<Bound>; isIrreducible: boolean } {
  const monitor = new Monitor(limits);
  const rest = (): Limits => ({
    timeLimit: Math.max(0, (limits.timeLimit ?? Infinity) - monitor.seconds),
    signal: limits.signal,
  });
  const key = ({ kind, index, side }: Omit<Bound, "value">): string => `${kind} ${index} ${side}`;
  const whole = bounds.modelWith(bounds.all);
  const relaxed = findInfeasibleSet(whole, rest());
  const keys = relaxed && new Set(relaxed.conflicts.map(key));
  const kept = new Set(bounds.all.filter((bound) => keys?.has(key(bound)) ?? true));
  if (relaxed && !isDiscrete(whole)) return { kept, isIrreducible: relaxed.isIrreducible };

  /** Returns those that could be neither dropped nor shown to be needed. */
  const drop = (block: Bound[], nodeLimit: number): Bound[] => {
    if (block.length === 0 || finish(monitor.breathe())) return block;
    for (const bound of block) kept.delete(bound);
    const { status } = solveMip(withoutObjective(bounds.modelWith(kept)), { ...rest(), nodeLimit });
    if (status === "infeasible") return [];
    for (const bound of block) kept.add(bound);
    if (block.length === 1) return status === "optimal" ? [] : block;
    const half = block.length >> 1;
    return drop(block.slice(0, half), nodeLimit).concat(drop(block.slice(half), nodeLimit));
  };
  let doubtful = [...kept];
  for (let nodes = FIRST_NODES; nodes < MOST_NODES && doubtful.length > 0; nodes *= NODE_GROWTH) {
    // Rows go first, while the bounds of the columns still keep each search finite.
    const blocks = ["row", "column"].map((kind) => doubtful.filter((bound) => bound.kind === kind));
    doubtful = blocks.flatMap((block) => drop(block, nodes));
  }
  return { kept, isIrreducible: doubtful.length === 0 };
}
