import { ModelError } from "../calls/errors.js";
import { VariableKind } from "../data/model.js";
import type { ModelDraft } from "../data/model-draft.js";
import { addOwnColumn, closeOwnRow, DOWN, type Formula, UP } from "./definition.js";
import { itemsOf } from "./items.js";
import { addLinear, type Linear, valueOfLinear } from "./linear.js";

/** A corner of a piecewise-linear function. */
export type Breakpoint = readonly [x: number, y: number];

/** Slopes that differ by this share are those of one line. */
const SLOPE_ROUNDING = 1e-12;

export function checkedBreakpoints(given: unknown): Breakpoint[] {
  const points = itemsOf("piecewise", given) as Breakpoint[];
  const isSound = (point: Breakpoint, k: number): boolean =>
    Array.isArray(point) &&
    point.length === 2 &&
    point.every(Number.isFinite) &&
    (k === 0 || point[0] > points[k - 1][0]);
  if (points.length > 1 && points.every(isSound)) return points.map(([x, y]) => [x, y]);
  throw new ModelError(
    "piecewise takes two or more points [x, y] of numbers, in rising order of x",
  );
}

/** A convex function that is only pushed down is the greatest of its lines; a concave one likewise. */
export function piecewise(argument: Linear, points: Breakpoint[], text: () => string): Formula {
  const slopes = points.slice(1).map(([x, y], k) => (y - points[k][1]) / (x - points[k][0]));
  const bendsOnly = (sign: number): boolean =>
    slopes.every(
      (slope, k) => k === 0 || sign * (slope - slopes[k - 1]) >= -SLOPE_ROUNDING * Math.abs(slope),
    );
  return {
    text,
    evaluate(colValue): number {
      const x = valueOfLinear(argument, colValue);
      const k = slopes.findLastIndex((_, piece) => piece === 0 || points[piece][0] <= x);
      return points[k][1] + slopes[k] * (x - points[k][0]);
    },
    enforce(draft, col, pushes): void {
      if ((pushes & DOWN && !bendsOnly(1)) || (pushes & UP && !bendsOnly(-1))) {
        fillInOrder(draft, col, argument, points);
        return;
      }
      for (const [k, slope] of pushes ? slopes.entries() : []) {
        draft.addTerm(col, 1);
        const limit = points[k][1] - slope * points[k][0] - addLinear(draft, argument, -slope);
        closeOwnRow(draft, col, pushes & DOWN ? limit : -Infinity, pushes & UP ? limit : Infinity);
      }
    },
  };
}

/** The incremental model (Markowitz and Manne 1957): a piece is used only once the one before is full. */
function fillInOrder(draft: ModelDraft, col: number, argument: Linear, points: Breakpoint[]): void {
  const shares = points.slice(1).map(() => addOwnColumn(draft, col, VariableKind.continuous));
  [argument, { terms: new Map([[col, 1]]), constant: 0 }].forEach((coordinate, axis) => {
    const origin = points[0][axis] - addLinear(draft, coordinate, 1);
    for (const [k, share] of shares.entries())
      draft.addTerm(share, points[k][axis] - points[k + 1][axis]);
    closeOwnRow(draft, col, origin, origin);
  });
  for (let k = 1; k < shares.length; k++) {
    const isFull = addOwnColumn(draft, col, VariableKind.integer);
    for (const [smaller, larger] of [
      [shares[k], isFull],
      [isFull, shares[k - 1]],
    ]) {
      draft.addTerm(smaller, 1);
      draft.addTerm(larger, -1);
      closeOwnRow(draft, col, -Infinity, 0);
    }
  }
}
