import type { SparseMatrix } from "../sparse-matrix.js";
import type { SparseVector } from "../sparse-vector.js";
import { type DependentColumn, Elimination } from "./elimination.js";
import { Factors } from "./factors.js";
import { ForrestTomlin, type PartialResult } from "./forrest-tomlin.js";
import { TriangularSolver } from "./triangular-solver.js";

/**
 * The LU factorization of a simplex basis B, kept up to date as columns are exchanged.
 *
 * B has one column of [A I] in each *slot*: variable j < `cols` is column j of A, and variable
 * `cols` + i is the unit column of row i, its *logical*. Solves map rows to slots and back, and
 * their argument and result may be the same vector.
 */
export class Factorization {
  private readonly factors: Factors;
  private readonly elimination: Elimination;
  private readonly solver: TriangularSolver;
  private readonly updater: ForrestTomlin;
  private readonly capacity: number;
  private rows: number = 0;
  private freshSize: number = 0;
  /** The size and the work of updates at the last `mark`; a size of −1 once it cannot be reached. */
  private markedSize: number = -1;
  private markedWork: number = 0;

  /** Rounding errors grow with each update, so room is made for a limited number of them. */
  constructor(rows: number) {
    this.capacity = rows + Math.min(100 + (rows >> 2), 2000);
    this.factors = new Factors(this.capacity);
    this.elimination = new Elimination(this.capacity);
    this.solver = new TriangularSolver(this.capacity);
    this.updater = new ForrestTomlin(this.capacity);
  }

  /** Updates and appended rows since the last factorization. */
  get updates(): number {
    return this.factors.size - this.freshSize;
  }

  /** How many more updates or appended rows fit before the basis must be factorized anew. */
  get room(): number {
    return this.capacity - this.factors.size;
  }

  /** Entries touched by all solves so far: a clock that is the same on every run. */
  get work(): number {
    return this.solver.work;
  }

  /** Entries touched by the factorization that `begin` began. */
  get eliminationWork(): number {
    return this.elimination.work;
  }

  /** Starts on the basis whose slots hold the variables `basic`. Call `advance` until it is done. */
  begin(matrix: SparseMatrix, basic: Int32Array): void {
    if (matrix.rows > this.capacity) throw new RangeError(`no room for ${matrix.rows} rows`);
    this.rows = matrix.rows;
    this.freshSize = matrix.rows;
    this.markedSize = -1;
    this.solver.updateWork = 0;
    this.elimination.begin(matrix, basic, this.factors);
  }

  /** Pivots until about so many more entries are touched. Returns whether only `end` is left. */
  advance(work: number): boolean {
    return this.elimination.advance(this.factors, work);
  }

  /** A singular basis is repaired: dependent columns are overwritten by logicals, and returned. */
  end(matrix: SparseMatrix, basic: Int32Array): DependentColumn[] {
    return this.elimination.end(matrix, basic, this.factors);
  }

  /** Makes later factorizations more accurate and less sparse. False if they cannot be. */
  raisePivotThreshold(): boolean {
    const { search } = this.elimination;
    if (search.threshold >= 0.9) return false;
    search.threshold = Math.min(0.9, 3 * search.threshold);
    return true;
  }

  /**
   * Whether updates have cost the solves as much as a new factorization would, with `overhead`
   * entries of the caller's work that follows one. That minimizes the mean cost of an iteration.
   */
  isWorthRefactorizing(overhead: number): boolean {
    // Forward passes meet about as many entries of updates as the backward passes that count them.
    return this.room === 0 || 2 * this.solver.updateWork > this.elimination.cost + overhead;
  }

  /** `result = B⁻¹ rightSide`. */
  solve(rightSide: SparseVector, result: SparseVector): void {
    this.solveColumn(rightSide, result, undefined);
  }

  /** `result = B⁻ᵀ rightSide`. */
  solveTransposed(rightSide: SparseVector, result: SparseVector): void {
    this.solver.load(rightSide, this.factors.positionOfSlot, this.factors.size);
    this.solveLoadedRow(result, undefined);
  }

  /** Like `solve`, for the column that the next `update` brings in. */
  solveEntering(column: SparseVector, result: SparseVector): void {
    this.solveColumn(column, result, this.updater.spike);
  }

  /** `result` = row `slot` of B⁻¹, for the slot that the next `update` replaces. */
  solveLeaving(slot: number, result: SparseVector): void {
    this.solver.loadUnit(this.factors.positionOfSlot[slot]);
    this.solveLoadedRow(result, this.updater.rowEta);
  }

  /**
   * Puts the column of the last `solveEntering` in the slot of the last `solveLeaving`.
   * `pivot` is that slot's entry in the solved column.
   */
  update(slot: number, pivot: number): void {
    this.requireRoom();
    this.updater.replaceColumn(this.factors, slot, pivot);
  }

  /** Adds a last row, given by its entries in the slots, and a last slot that holds its logical. */
  appendRow(entries: SparseVector): void {
    const { factors, solver } = this;
    this.requireRoom();
    solver.load(entries, factors.positionOfSlot, factors.size);
    solver.forward(factors.upperRows, factors.inversePivot, factors.size);
    this.updater.rowEta.capture(solver);
    solver.discard();
    this.updater.appendRow(factors, this.rows++);
    this.markedSize = -1;
  }

  /** Remembers the current basis for `rollBack`. */
  mark(): void {
    this.markedSize = this.factors.size;
    this.markedWork = this.solver.updateWork;
  }

  /** Takes back the updates since `mark`. False if it was factorized anew or grew a row since. */
  rollBack(): boolean {
    if (this.markedSize < 0) return false;
    while (this.factors.size > this.markedSize) this.updater.undoReplacement(this.factors);
    this.solver.updateWork = this.markedWork;
    return true;
  }

  private solveColumn(
    rightSide: SparseVector,
    result: SparseVector,
    spike: PartialResult | undefined,
  ): void {
    const { factors, solver } = this;
    solver.load(rightSide, factors.positionOfRow, factors.size);
    solver.forward(factors.lowerColumns, factors.inversePivot, factors.size);
    spike?.capture(solver);
    solver.backward(
      factors.upperColumns,
      factors.slotAt,
      factors.size,
      this.freshSize,
      result,
      spike ? 0 : 1,
    );
  }

  private solveLoadedRow(result: SparseVector, rowEta: PartialResult | undefined): void {
    const { factors, solver } = this;
    solver.forward(factors.upperRows, factors.inversePivot, factors.size);
    rowEta?.capture(solver);
    solver.backward(
      factors.lowerRows,
      factors.rowAt,
      factors.size,
      this.freshSize,
      result,
      rowEta ? 2 : 3,
    );
  }

  private requireRoom(): void {
    if (this.room === 0) throw new RangeError("no room for an update: factorize first");
  }
}
