// The certificates of the two verdicts that have no optimum.
import type { Model } from "./model.js";
import { sizedProduct, sizedTransposedProduct } from "./sized-product.js";
import { RAY_NOISE } from "./tolerances.js";

/** Farkas's lemma: the least y·r over the row bounds exceeds the greatest y·(A x) over the columns'. */
export function provesInfeasible(model: Model, dualRay: Float64Array): boolean {
  if (dualRay.length !== model.matrix.rows) return false;
  const weight = normalized(dualRay);
  const { sum, size } = sizedTransposedProduct(model.matrix, weight);
  let gap = 0;
  let termSize = 0;
  const addLeast = (factor: number, lower: number, upper: number, noise: number): void => {
    const bound = factor > 0 ? lower : upper;
    if (Math.abs(factor) <= noise && !Number.isFinite(bound)) return;
    gap += factor * bound;
    termSize += Math.abs(factor * bound);
  };
  for (let i = 0; i < weight.length; i++) {
    addLeast(weight[i], model.rowLower[i], model.rowUpper[i], RAY_NOISE);
  }
  for (let j = 0; j < sum.length; j++) {
    addLeast(-sum[j], model.colLower[j], model.colUpper[j], RAY_NOISE * (1 + size[j]));
  }
  // A gap within the rounding error of its own sum proves nothing.
  return gap > 16 * Number.EPSILON * termSize;
}

/** Whether the direction improves the objective and meets no bound of any column or row. */
export function isImprovingRay(model: Model, primalRay: Float64Array): boolean {
  if (primalRay.length !== model.matrix.cols) return false;
  const direction = normalized(primalRay);
  let slope = 0;
  let termSize = 0;
  for (let j = 0; j < direction.length; j++) {
    if (meetsBound(direction[j], model.colLower[j], model.colUpper[j], RAY_NOISE)) return false;
    slope += model.cost[j] * direction[j];
    termSize += Math.abs(model.cost[j] * direction[j]);
  }
  const { sum, size } = sizedProduct(model.matrix, direction);
  for (let i = 0; i < sum.length; i++) {
    const noise = RAY_NOISE * (1 + size[i]);
    if (meetsBound(sum[i], model.rowLower[i], model.rowUpper[i], noise)) return false;
  }
  return (model.sense === "maximize" ? slope : -slope) > 16 * Number.EPSILON * termSize;
}

function meetsBound(rate: number, lower: number, upper: number, noise: number): boolean {
  return (rate > noise && upper < Infinity) || (rate < -noise && lower > -Infinity);
}

/** Scaled to a largest entry of 1. A zero ray becomes NaN, which fails every comparison. */
function normalized(ray: Float64Array): Float64Array {
  const largest = ray.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
  return ray.map((entry) => entry / largest);
}
