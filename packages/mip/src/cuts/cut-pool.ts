import type { SparseRow } from "@lp/model/internal";
import type { CutName } from "../component-names.js";
import { LEAST_EFFICACY } from "../tolerances.js";

/** A cut that has not been violated for so many rounds leaves the pool. */
const OLDEST = 4;
/** Of two cuts whose normals have a larger cosine, one round takes only the better. */
const LARGEST_COSINE = 0.7;
/** Scaled to a largest coefficient of 1, unless its coefficients are whole. */
export interface Cut extends SparseRow {
  /** A lazy row is not scaled, and may have a lower limit. */
  family: CutName | "lazy";
  norm: number;
  /** Rounds since it was last violated, or in the LP since it was last tight. */
  age: number;
  score: number;
}

/** The cuts that are not in the LP. */
export class CutPool {
  private cuts: Cut[] = [];

  add(cut: Cut): void {
    cut.age = 0;
    this.cuts.push(cut);
  }

  /** Takes out violated cuts that differ from each other, the best first, and ages the rest. */
  select(colValue: Float64Array, mostCuts: number, mostNonzeros: number): Cut[] {
    for (const cut of this.cuts) {
      const efficacy = (dot(cut, colValue) - cut.upper) / cut.norm;
      cut.age = efficacy >= LEAST_EFFICACY ? 0 : cut.age + 1;
      cut.score = efficacy;
    }
    const violated = this.cuts
      .filter((cut) => cut.age === 0)
      .sort((first, second) => second.score - first.score);
    const chosen = new Set<Cut>();
    const scattered = new Float64Array(colValue.length);
    let nonzeros = 0;
    for (const cut of violated.slice(0, 4 * mostCuts)) {
      if (chosen.size === mostCuts) break;
      if (nonzeros + cut.index.length > mostNonzeros || isParallelToAny(cut, chosen, scattered))
        continue;
      chosen.add(cut);
      nonzeros += cut.index.length;
    }
    this.cuts = this.cuts.filter((cut) => cut.age <= OLDEST && !chosen.has(cut));
    return [...chosen];
  }
}

/** `scattered` is zero before and after. */
function isParallelToAny(cut: Cut, others: Set<Cut>, scattered: Float64Array): boolean {
  const { index, value } = cut;
  let isParallel = false;
  for (let k = 0; k < index.length; k++) scattered[index[k]] = value[k];
  for (const other of others) {
    isParallel = dot(other, scattered) > LARGEST_COSINE * cut.norm * other.norm;
    if (isParallel) break;
  }
  for (let k = 0; k < index.length; k++) scattered[index[k]] = 0;
  return isParallel;
}

function dot({ index, value }: Cut, vector: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < index.length; k++) sum += value[k] * vector[index[k]];
  return sum;
}
