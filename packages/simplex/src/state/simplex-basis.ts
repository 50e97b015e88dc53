import type { Monitor, Steps } from "@lp/run";
import type { DependentColumn } from "@lp/sparse";
import { Factorization } from "@lp/sparse/internal";
import type { LinearProgram } from "./linear-program.js";
import { MovableRows } from "./movable-rows.js";

/** No variable or slot. */
export const NONE = -1;

/** The way a variable may move. RISE rests on its lower bound, and FALL on its upper. */
export const RISE = 1;
export const FALL = -1;
/** Basic or fixed. */
export const STILL = 0;
/** Nonbasic without bounds, at 0. */
export const FREE = 2;

const WORK_PER_STEP = 100_000;

/** Which variables are basic and in which slots, where the others rest, and the factors of B. */
export class SimplexBasis {
  readonly basic: Int32Array;
  /** NONE for a nonbasic variable. */
  readonly slotOf: Int32Array;
  readonly direction: Int8Array;
  readonly factorization: Factorization;
  readonly movableRows: MovableRows;
  /** Whether `factorization` is that of `basic`. */
  isFactorized: boolean = false;
  private readonly program: LinearProgram;

  /** Starts with the logicals basic. */
  constructor(
    program: LinearProgram,
    factorization: Factorization = new Factorization(program.rows),
  ) {
    const { rows, cols, variables } = program;
    this.program = program;
    this.basic = new Int32Array(rows);
    this.slotOf = new Int32Array(variables).fill(NONE);
    this.direction = new Int8Array(variables).fill(RISE, 0, cols);
    this.factorization = factorization;
    this.movableRows = new MovableRows(program.matrix);
    for (let row = 0; row < rows; row++) {
      this.basic[row] = cols + row;
      this.slotOf[cols + row] = row;
    }
  }

  /** Whether the factors carry no error of updates. */
  get isFresh(): boolean {
    return this.isFactorized && this.factorization.updates === 0;
  }

  setDirection(variable: number, direction: number): void {
    const wasStill = this.direction[variable] === STILL;
    this.direction[variable] = direction;
    if (variable >= this.program.cols || wasStill === (direction === STILL)) return;
    if (wasStill) this.movableRows.include(variable);
    else this.movableRows.exclude(variable);
  }

  /** Makes the given variables basic, slot by slot. The others are left for the caller to place. */
  assign(basic: ArrayLike<number>): void {
    for (let slot = 0; slot < this.basic.length; slot++) this.slotOf[this.basic[slot]] = NONE;
    this.basic.set(basic);
    this.claimSlots();
    this.isFactorized = false;
  }

  /** Returns the columns that a singular basis lost, which the caller must place. A stop leaves no factors. */
  *factorize(monitor: Monitor): Steps<DependentColumn[]> {
    const { factorization, program, basic } = this;
    this.isFactorized = false;
    factorization.begin(program.matrix, basic);
    monitor.spend(this.movableRows.movableNonzeros + 30 * program.variables);
    while (!factorization.advance(WORK_PER_STEP)) {
      if (monitor.spend(WORK_PER_STEP) && (yield* monitor.breathe())) return [];
    }
    const dependent = factorization.end(program.matrix, basic);
    for (const { variable } of dependent) this.slotOf[variable] = NONE;
    if (dependent.length > 0) {
      this.claimSlots();
      this.factorization.raisePivotThreshold();
    }
    this.isFactorized = true;
    return dependent;
  }

  /** Needs the solves with the entering column and the leaving row to be the latest of their kind. */
  exchange(slot: number, entering: number, pivot: number): void {
    this.slotOf[this.basic[slot]] = NONE;
    this.basic[slot] = entering;
    this.slotOf[entering] = slot;
    this.setDirection(entering, STILL);
    if (this.factorization.room > 0) this.factorization.update(slot, pivot);
    else this.isFactorized = false;
  }

  /** Whether the factors should be renewed now, which is followed by new values and duals. */
  needsFactorization(): boolean {
    const overhead = 2 * this.movableRows.movableNonzeros + 8 * this.program.variables;
    return !this.isFactorized || this.factorization.isWorthRefactorizing(overhead);
  }

  private claimSlots(): void {
    for (let slot = 0; slot < this.basic.length; slot++) {
      this.slotOf[this.basic[slot]] = slot;
      this.setDirection(this.basic[slot], STILL);
    }
  }
}
