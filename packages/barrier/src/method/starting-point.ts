import type { Iterate } from "./iterate.js";
import type { Program } from "./program.js";
import type { ReducedSystem } from "./reduced-system.js";

/** A bound's room counts as at most so many times the largest value, or a far bound would set every scale. */
const FARTHEST_ROOM: f64 = 10;
/** A column starts near the middle of its bounds, unless the upper one is beyond this and so stands for none. */
const FAR_BOUND: f64 = 1e7;

/**
 * Mehrotra's start (1992): the least x and z that meet the equations, moved inside their bounds by enough
 * to make the products alike. Needs the factors for Θ = 1. `byColumn` is scratch.
 */
export function placeStart(
  program: Program,
  reduced: ReducedSystem,
  point: Iterate,
  byColumn: Float64Array,
): void {
  const { boxed, signed, upper } = program;
  const { primal, dual, y, pairs } = point;
  byColumn.fill(0);
  for (let col = 0; col < boxed; col++) if (upper[col] < FAR_BOUND) byColumn[col] = -upper[col] / 2;
  y.set(program.rightSide);
  reduced.solve(byColumn, y);
  primal.set(byColumn, boxed);
  byColumn.set(program.cost);
  y.fill(0);
  reduced.solve(byColumn, y);
  let largest: f64 = 1;
  for (let col = 0; col < signed; col++) {
    dual[boxed + col] = -byColumn[col];
    largest = Math.max(largest, Math.abs(primal[boxed + col]));
  }
  for (let col = 0; col < boxed; col++) {
    primal[col] = Math.min(FARTHEST_ROOM * largest, upper[col] - primal[boxed + col]);
    dual[boxed + col] /= 2;
    dual[col] = -dual[boxed + col];
  }
  shift(primal, pairs, 1e-2 - 1.5 * leastOf(primal, pairs));
  shift(dual, pairs, 1e-4 - 1.5 * leastOf(dual, pairs));
  const products = point.meanProduct(point, 0, 0) / 2;
  const primalShift = products / meanOf(dual, pairs);
  shift(dual, pairs, products / meanOf(primal, pairs));
  shift(primal, pairs, primalShift);
  for (let col = 0; col < boxed; col++) {
    const room = Math.max(primal[col], upper[col] - primal[boxed + col]);
    dual[col] *= primal[col] / room;
    primal[col] = room;
  }
}

/** At most 0. */
function leastOf(values: Float64Array, count: i32): f64 {
  let least: f64 = 0;
  for (let k = 0; k < count; k++) least = Math.min(least, values[k]);
  return least;
}

function meanOf(values: Float64Array, count: i32): f64 {
  let sum: f64 = 0;
  for (let k = 0; k < count; k++) sum += values[k];
  return sum / count;
}

function shift(values: Float64Array, count: i32, amount: f64): void {
  for (let k = 0; k < count; k++) values[k] += amount;
}
