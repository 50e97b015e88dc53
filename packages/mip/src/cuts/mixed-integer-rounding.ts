import type { Steps } from "@lp/run";
import { SparseVector } from "@lp/sparse";
import { BaseInequality } from "./base-inequality.js";
import type { LpPoint } from "./lp-point.js";
import { Rounding } from "./rounding.js";
import type { Separator } from "./separator.js";

const LONGEST_PATH = 6;
const LARGEST_WEIGHT = 1e4;

/** A variable or a row this close to a bound is on it. */
const ON_BOUND = 1e-6;

/**
 * Aggregated mixed-integer rounding (Marchand and Wolsey 2001). From each tight row it adds other
 * tight rows, each to cancel the continuous column that is furthest from its bounds, and rounds
 * every sum on the way. With variable bounds this finds flow covers and lot-sizing paths.
 */
export const mixedIntegerRounding: Separator = {
  name: "mixed-integer-rounding",
  *separate(point, sink): Steps<void> {
    const base = new BaseInequality(point);
    const rounding = new Rounding(base);
    const equation = new SparseVector(point.value.length);
    for (let first = 0; first < point.modelRows; first++) {
      if (point.distance(point.cols + first) > ON_BOUND) continue;
      const path = [first];
      equation.clear();
      point.addEquation(first, 1, equation);
      do {
        if (point.monitor.spend(50 * equation.count)) yield;
        let found = false;
        for (const sign of [1, -1]) {
          if (base.load(equation, sign) && rounding.roundBest() && base.emit(sink)) found = true;
        }
        if (found) break;
      } while (path.length < LONGEST_PATH && extendPath(point, equation, path));
    }
  },
};

function extendPath(point: LpPoint, equation: SparseVector, path: number[]): boolean {
  const { columns, rows } = point;
  let best = -1;
  let bestCol = -1;
  let furthest = ON_BOUND;
  for (let k = 0; k < equation.count; k++) {
    const col = equation.index[k];
    if (col >= point.cols || point.isInteger[col] || point.distance(col) <= furthest) continue;
    let shortest = Infinity;
    for (let entry = columns.start[col]; entry < columns.end[col]; entry++) {
      const row = columns.index[entry];
      const weight = Math.abs(equation.value[col] / columns.value[entry]);
      if (
        weight > LARGEST_WEIGHT ||
        weight < 1 / LARGEST_WEIGHT ||
        rows.end[row] - rows.start[row] >= shortest
      )
        continue;
      if (point.distance(point.cols + row) > ON_BOUND || path.includes(row)) continue;
      shortest = rows.end[row] - rows.start[row];
      best = entry;
      bestCol = col;
      furthest = point.distance(col);
    }
  }
  if (best < 0) return false;
  path.push(columns.index[best]);
  point.addEquation(columns.index[best], -equation.value[bestCol] / columns.value[best], equation);
  return true;
}
