import type { SparseMatrix } from "../sparse-matrix.js";
import { ActiveSubmatrix } from "./active-submatrix.js";
import { DenseKernel } from "./dense-kernel.js";
import type { Factors } from "./factors.js";
import { MarkowitzSearch } from "./markowitz-search.js";
import { Singletons } from "./singletons.js";

/** A column of the basis that depended on the others, and the slot that it lost. */
export interface DependentColumn {
  /** A position in `basic`, which now holds a logical. */
  slot: number;
  /** What stood there. */
  variable: number;
}

/** Sparse Gaussian elimination (Suhl and Suhl 1990): singletons, Markowitz, then a dense kernel. */
export class Elimination {
  readonly search: MarkowitzSearch = new MarkowitzSearch();
  /** What the last factorization cost, in units of one entry of a solve. */
  cost: number = 0;
  private kernelOrder: number = 0;
  private isDense: boolean = false;
  private readonly singletons: Singletons;
  private readonly active: ActiveSubmatrix;
  private readonly dense: DenseKernel;

  constructor(capacity: number) {
    this.singletons = new Singletons(capacity);
    this.active = new ActiveSubmatrix(capacity);
    this.dense = new DenseKernel(capacity);
  }

  /** Entries touched since `begin`, beyond the singletons. */
  get work(): number {
    return this.active.work;
  }

  begin(matrix: SparseMatrix, basic: Int32Array, factors: Factors): void {
    factors.clear(matrix.rows);
    this.singletons.eliminate(matrix, basic, factors);
    this.active.load(matrix, basic, factors, this.singletons);
    this.kernelOrder = this.active.order;
    this.isDense = false;
  }

  /** Returns whether no pivot is left. */
  advance(factors: Factors, work: number): boolean {
    const { active, search, dense } = this;
    const limit = active.work + work;
    while (active.order > 0) {
      if (active.work > limit) return false;
      if (this.isDense) {
        if (!dense.eliminateNext(active, factors)) break;
      } else if (DenseKernel.suits(active)) {
        dense.begin(active);
        this.isDense = true;
      } else if (search.findPivot(active)) active.eliminate(search.row, search.slot, factors);
      else break;
    }
    return true;
  }

  end(matrix: SparseMatrix, basic: Int32Array, factors: Factors): DependentColumn[] {
    const dependent = completeWithLogicals(matrix, basic, factors);
    factors.finish();
    const entries = factors.lowerColumns.used + factors.upperColumns.used;
    this.cost = 30 * matrix.rows + 250 * this.kernelOrder + 14 * entries + 3.5 * this.active.work;
    return dependent;
  }
}

/** Gives each row without a pivot its logical column, which L leaves as it is: L⁻¹ eᵢ = eᵢ. */
function completeWithLogicals(
  matrix: SparseMatrix,
  basic: Int32Array,
  factors: Factors,
): DependentColumn[] {
  const dependent: DependentColumn[] = [];
  for (let slot = 0, row = 0; factors.size < matrix.rows; slot++) {
    if (factors.positionOfSlot[slot] >= 0) continue;
    while (factors.positionOfRow[row] >= 0) row++;
    dependent.push({ slot, variable: basic[slot] });
    basic[slot] = matrix.cols + row;
    factors.openPivot(row, slot, 1, 0, 0);
  }
  return dependent;
}
