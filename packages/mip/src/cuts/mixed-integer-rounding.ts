import type { Steps } from "@lp/run";
import { SparseVector } from "@lp/sparse";
import { BaseInequality } from "./base-inequality.js";
import type { LpPoint } from "./lp-point.js";
import { Rounding } from "./rounding.js";
import { ON_BOUND, RowPath } from "./row-path.js";
import type { Separator } from "./separator.js";

const LONGEST_PATH = 6;

/**
 * Aggregated mixed-integer rounding (Marchand and Wolsey 2001). From each tight row it adds other
 * tight rows, each to cancel the continuous column that is furthest from its bounds, and rounds
 * every sum on the way.
 */
export const mixedIntegerRounding: Separator = {
  name: "mixed-integer-rounding",
  *separate(point, sink): Steps<void> {
    const base = new BaseInequality(point);
    const rounding = new Rounding(base);
    const path = new RowPath(point, new SparseVector(point.value.length));
    const { equation } = path;
    for (let first = 0; first < point.modelRows; first++) {
      if (!path.isTight(first)) continue;
      path.startAt(first);
      do {
        if (point.monitor.spend(50 * equation.count)) yield;
        let found = false;
        for (const sign of [1, -1]) {
          if (base.load(equation, sign) && rounding.roundBest() && base.emit(sink)) found = true;
        }
        if (found) break;
      } while (path.length < LONGEST_PATH && extend(point, path));
    }
  },
};

function extend(point: LpPoint, path: RowPath): boolean {
  const { index, count } = path.equation;
  let best = -1;
  let bestCol = -1;
  let furthest = ON_BOUND;
  for (let k = 0; k < count; k++) {
    const distance = point.distance(index[k]);
    const entry = distance > furthest ? path.entryToCancel(index[k], false) : -1;
    if (entry >= 0) [best, bestCol, furthest] = [entry, index[k], distance];
  }
  if (best >= 0) path.cancel(bestCol, best);
  return best >= 0;
}
