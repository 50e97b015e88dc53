import {
  type Basis,
  BasisStatus,
  findCrossedBounds,
  type Model,
  ModelError,
  validateBasis,
  validateModel,
} from "@lp/model";
import { copyModel, relaxationOf, type SparseRow, withColumns, withRows } from "@lp/model/internal";
import { finish, Monitor } from "@lp/run";
import { SimplexEngine } from "./engine.js";
import { type LpSolution, readSolution } from "./lp-solution.js";
import { type LpOptions, validateLpOptions } from "./options.js";
import type { Algorithm } from "./simplex-driver.js";
import { setPace, solveLpSteps } from "./solve-lp.js";
import { verify } from "./verification.js";

/** The entries of a new row or column, as pairs of an index and a coefficient. */
export type Entries = Iterable<readonly [index: number, coefficient: number]>;

/** A row to add. A missing bound is infinite. */
export interface NewRow {
  /** A row's are indexed by column, and a column's by row. */
  entries: Entries;
  /** The lower bound. */
  lower?: number;
  /** The upper bound. */
  upper?: number;
  /** Kept if the model has names. */
  name?: string;
}

/** A column to add. By default it lies in [0, ∞). */
export interface NewColumn extends NewRow {
  /** Its coefficient in the objective. */
  cost: number;
}

/**
 * A linear program that is changed and solved again, each time from the last basis, with the same
 * checked answers as `solveLp`. It works on its own copy of the model, with integrality relaxed.
 */
export class LpSolver {
  private current: Model;
  private basis: Basis | undefined = undefined;
  /** It keeps its factors while only bounds and costs change, and its weights also as rows are added. */
  private engine: SimplexEngine | undefined = undefined;
  /** Rows that the model has, and the engine not yet. It is parked between solves. */
  private rowsForEngine: SparseRow[] = [];
  private addedRows: SparseRow[] = [];
  private addedColumns: (SparseRow & { cost: number })[] = [];
  private kernel: LpOptions["kernel"] = undefined;
  private hasOnlyCostsChanged: boolean = true;

  constructor(model: Model) {
    validateModel(model);
    this.current = copyModel(relaxationOf(model));
  }

  /** A copy of the model as it now stands. */
  model(): Model {
    return copyModel(this.assembled());
  }

  /** Changes a column's bounds. */
  setColumnBounds(col: number, lower: number, upper: number): void {
    const { colLower, colUpper } = this.assembled();
    requireIndex("column", col, colLower.length);
    requireBounds(lower, upper);
    colLower[col] = lower;
    colUpper[col] = upper;
    this.hasOnlyCostsChanged = false;
  }

  /** Changes a row's bounds. */
  setRowBounds(row: number, lower: number, upper: number): void {
    const { rowLower, rowUpper } = this.assembled();
    requireIndex("row", row, rowLower.length);
    requireBounds(lower, upper);
    rowLower[row] = lower;
    rowUpper[row] = upper;
    this.hasOnlyCostsChanged = false;
  }

  /** Changes a column's cost. */
  setCost(col: number, cost: number): void {
    const model = this.assembled();
    requireIndex("column", col, model.cost.length);
    requireFinite(cost);
    model.cost[col] = cost;
  }

  /** Returns the row's index. */
  addRow({ entries, lower = -Infinity, upper = Infinity, name }: NewRow): number {
    const { matrix, rowNames } = this.addedColumns.length > 0 ? this.assembled() : this.current;
    const row =
      matrix.rows +
      this.addedRows.push(sparseLine("column", entries, matrix.cols, lower, upper)) -
      1;
    rowNames?.push(name ?? `R${row + 1}`);
    this.hasOnlyCostsChanged = false;
    return row;
  }

  /** Returns the column's index. */
  addColumn({ entries, cost, lower = 0, upper = Infinity, name }: NewColumn): number {
    const { matrix, colNames } = this.addedRows.length > 0 ? this.assembled() : this.current;
    requireFinite(cost);
    const col =
      matrix.cols +
      this.addedColumns.push({ ...sparseLine("row", entries, matrix.rows, lower, upper), cost }) -
      1;
    colNames?.push(name ?? `C${col + 1}`);
    return col;
  }

  /** Takes the options of `solveLp`. Only the first solve presolves; `iterations` counts this call's. */
  solve(options: LpOptions = {}): LpSolution {
    validateLpOptions(options);
    const monitor = new Monitor(options);
    const model = this.assembled();
    if (options.basis) validateBasis(model, options.basis);
    if (
      options.basis ||
      options.pricing ||
      options.scale !== undefined ||
      options.kernel !== this.kernel
    )
      this.dropEngine();
    this.kernel = options.kernel;
    const basis = options.basis ?? this.basis;
    const named = options.algorithm === "barrier" ? undefined : options.algorithm;
    const algorithm = named ?? (basis && this.hasOnlyCostsChanged ? "primal" : "dual");
    const warm =
      basis && !findCrossedBounds(model)
        ? this.solveOnEngine(model, basis, { ...options, algorithm }, monitor)
        : undefined;
    const solution =
      warm ??
      finish(solveLpSteps(model, basis ? { ...options, algorithm, basis } : options, monitor));
    const last = "basis" in solution && solution.basis;
    if (last) this.basis = { colStatus: last.colStatus.slice(), rowStatus: last.rowStatus.slice() };
    this.hasOnlyCostsChanged = solution.status === "optimal";
    return solution;
  }

  /** Undefined if the answer does not hold on the model, which then gets the full treatment. */
  private solveOnEngine(
    model: Model,
    basis: Basis,
    options: LpOptions & { algorithm: Algorithm },
    monitor: Monitor,
  ): LpSolution | undefined {
    const engine =
      this.updatedEngine(model, monitor) ?? finish(SimplexEngine.create(model, options, monitor));
    if (!engine) return undefined;
    if (engine !== this.engine) engine.setBasis(basis);
    this.engine = undefined;
    setPace(engine, monitor, options);
    const outcome = finish(engine.solveAccurately(options.algorithm, false));
    const { solution, isFinal } = verify(model, readSolution(model, engine, outcome));
    if (!isFinal) {
      engine.release();
      return undefined;
    }
    this.basis = engine.getBasis();
    this.engine = engine;
    engine.park();
    return solution;
  }

  /** The engine of the last solve, told of all changes since. */
  private updatedEngine(model: Model, monitor: Monitor): SimplexEngine | undefined {
    const { engine, rowsForEngine } = this;
    this.rowsForEngine = [];
    if (!engine?.wake()) return undefined;
    engine.pace.monitor = monitor;
    finish(engine.changeRows(() => false, rowsForEngine));
    if (monitor.stop) {
      this.dropEngine();
      return undefined;
    }
    for (let col = 0; col < model.matrix.cols; col++)
      engine.setColumnBounds(col, model.colLower[col], model.colUpper[col]);
    for (let row = 0; row < model.matrix.rows; row++)
      engine.setRowBounds(row, model.rowLower[row], model.rowUpper[row]);
    engine.setCosts(model.cost.slice());
    return engine;
  }

  private dropEngine(): void {
    this.engine?.release();
    this.engine = undefined;
  }

  /** Additions wait until they are needed, so that many of them cost one pass over the matrix. */
  private assembled(): Model {
    const { addedRows, addedColumns, basis } = this;
    if (addedRows.length + addedColumns.length === 0) return this.current;
    this.current =
      addedRows.length > 0
        ? withRows(this.current, addedRows)
        : withColumns(this.current, addedColumns);
    if (addedColumns.length > 0) this.dropEngine();
    if (this.engine) this.rowsForEngine = this.rowsForEngine.concat(addedRows);
    this.basis = basis && {
      colStatus: Uint8Array.from(
        this.current.cost,
        (_, col) => basis.colStatus[col] ?? BasisStatus.atLower,
      ),
      rowStatus: Uint8Array.from(
        this.current.rowLower,
        (_, row) => basis.rowStatus[row] ?? BasisStatus.basic,
      ),
    };
    this.addedRows = [];
    this.addedColumns = [];
    return this.current;
  }
}

function sparseLine(
  kind: string,
  entries: Entries,
  count: number,
  lower: number,
  upper: number,
): SparseRow {
  const pairs = [...entries];
  requireBounds(lower, upper);
  for (const [index, coefficient] of pairs) {
    requireIndex(kind, index, count);
    requireFinite(coefficient);
  }
  const index = Int32Array.from(pairs, ([each]) => each);
  if (new Set(index).size < index.length) throw new ModelError(`the entries name a ${kind} twice`);
  return { index, value: Float64Array.from(pairs, ([, coefficient]) => coefficient), lower, upper };
}

function requireIndex(kind: string, index: number, count: number): void {
  if (!Number.isInteger(index) || index < 0 || index >= count)
    throw new ModelError(`there is no ${kind} ${index} among ${count}`);
}

function requireBounds(lower: number, upper: number): void {
  if (
    typeof lower !== "number" ||
    typeof upper !== "number" ||
    Number.isNaN(lower) ||
    Number.isNaN(upper)
  )
    throw new ModelError("a bound must be a number");
}

function requireFinite(value: number): void {
  if (!Number.isFinite(value))
    throw new ModelError(`a cost or coefficient must be finite, not ${value}`);
}
