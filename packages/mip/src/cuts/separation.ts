import type { Steps } from "@lp/run";
import type { CutName } from "../component-names.js";
import type { SearchContext } from "../search/context.js";
import { cleanCut } from "./clean-cut.js";
import { clique } from "./clique.js";
import { cover } from "./cover.js";
import { flowCover } from "./flow-cover.js";
import { gomory } from "./gomory.js";
import { impliedBound } from "./implied-bound.js";
import { LpPoint } from "./lp-point.js";
import { mixedCover } from "./mixed-cover.js";
import { mixedIntegerRounding } from "./mixed-integer-rounding.js";
import type { Separator } from "./separator.js";
import { subtour } from "./subtour.js";
import { zeroHalf } from "./zero-half.js";

export const SEPARATORS: readonly Separator[] = [
  subtour,
  impliedBound,
  clique,
  cover,
  flowCover,
  mixedCover,
  mixedIntegerRounding,
  zeroHalf,
  gomory,
];

/** Fills the pool with cuts of the wanted families that cut off the LP's optimum, by the global bounds. */
export function* separate(
  context: SearchContext,
  isWanted: (family: CutName) => boolean,
  longest: number,
): Steps<void> {
  const { run, cuts, problem } = context;
  const point = new LpPoint(context);
  for (const { name, separate, mayBeLong } of SEPARATORS) {
    if (!run.uses(name) || !isWanted(name)) continue;
    yield* run.breathe(problem.columns.index.length);
    const task = separate(point, (terms, limit) => {
      run.monitor.spend(4 * terms.count);
      const cut = cleanCut(point, terms, limit, name, mayBeLong ? 20 * longest : longest);
      if (!cut) return false;
      cuts.pool.add(cut);
      run.statistics.cuts[name].found++;
      return true;
    });
    yield* run.supervise(task);
  }
}
