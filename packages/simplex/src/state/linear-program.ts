import type { Model } from "@lp/model";
import { costRange } from "@lp/model/internal";
import type { SparseMatrix, SparseVector } from "@lp/sparse";
import { nearestPowerOfTwo, type Scaling } from "../scaling.js";

/** The largest scaled cost is brought between these, where the dual tolerance makes sense. */
const LEAST_COST_SIZE = 1;
const GREATEST_COST_SIZE = 2 ** 24;
/** But the largest may be a penalty, so no cost is scaled down to less than this. */
const LEAST_VISIBLE_COST = 2 ** -10;

/**
 * A model in computational form: minimize cost·x subject to [A I] x = 0 and lower ≤ x ≤ upper,
 * scaled. Variable j < `cols` is column j; variable `cols` + i is minus the activity of row i,
 * its *logical*.
 */
export class LinearProgram {
  readonly rows: number;
  readonly cols: number;
  readonly variables: number;
  readonly matrix: SparseMatrix;
  readonly cost: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly scaling: Scaling;
  /** The scaled objective over the model's, offset aside. Negative for a maximization. */
  readonly costScale: number;
  /** A reduced cost this small is the noise of the duals, and far below every cost. */
  negligibleCost: number = 0.5;

  constructor(model: Model, scaling: Scaling, costScale: number = chooseCostScale(model, scaling)) {
    const { rows, cols } = model.matrix;
    this.rows = rows;
    this.cols = cols;
    this.variables = rows + cols;
    this.matrix = scaledMatrix(model.matrix, scaling);
    this.cost = new Float64Array(rows + cols);
    this.lower = new Float64Array(rows + cols);
    this.upper = new Float64Array(rows + cols);
    this.scaling = scaling;
    this.costScale = costScale;
    this.setCosts(model.cost);
    for (let j = 0; j < cols; j++) this.setColumnBounds(j, model.colLower[j], model.colUpper[j]);
    for (let i = 0; i < rows; i++) this.setRowBounds(i, model.rowLower[i], model.rowUpper[i]);
  }

  /** In the model's units. */
  setCosts(cost: Float64Array): void {
    for (let j = 0; j < this.cols; j++)
      this.cost[j] = cost[j] * this.scaling.col[j] * this.costScale;
    this.negligibleCost = Math.min(1e-9, Math.max(1e-13, 1e-6 * costRange(this.cost).smallest));
  }

  /** In the model's units. */
  setColumnBounds(col: number, lower: number, upper: number): void {
    this.lower[col] = lower / this.scaling.col[col];
    this.upper[col] = upper / this.scaling.col[col];
  }

  /** In the model's units. */
  setRowBounds(row: number, lower: number, upper: number): void {
    this.lower[this.cols + row] = -upper * this.scaling.row[row];
    this.upper[this.cols + row] = -lower * this.scaling.row[row];
  }

  /** Adds `factor` times a variable's column to a vector. */
  addColumn(variable: number, factor: number, vector: SparseVector): void {
    if (variable >= this.cols) {
      vector.add(variable - this.cols, factor);
      return;
    }
    const { start, index, value } = this.matrix;
    for (let k = start[variable], end = start[variable + 1]; k < end; k++) {
      vector.add(index[k], factor * value[k]);
    }
  }

  dotColumn(variable: number, byRow: Float64Array): number {
    if (variable >= this.cols) return byRow[variable - this.cols];
    const { start, index, value } = this.matrix;
    let sum = 0;
    for (let k = start[variable], end = start[variable + 1]; k < end; k++)
      sum += value[k] * byRow[index[k]];
    return sum;
  }
}

function scaledMatrix(
  { rows, cols, start, index, value }: SparseMatrix,
  { row, col }: Scaling,
): SparseMatrix {
  const scaled = new Float64Array(start[cols]);
  for (let j = 0; j < cols; j++) {
    for (let k = start[j], end = start[j + 1]; k < end; k++)
      scaled[k] = value[k] * row[index[k]] * col[j];
  }
  return { rows, cols, start, index, value: scaled };
}

function chooseCostScale({ cost, sense }: Model, { col }: Scaling): number {
  const scaled = new Float64Array(cost.length);
  for (let j = 0; j < cost.length; j++) scaled[j] = cost[j] * col[j];
  const { smallest, largest } = costRange(scaled);
  const wanted = Math.min(Math.max(largest, LEAST_COST_SIZE), GREATEST_COST_SIZE);
  const factor = Math.max(wanted / largest, Math.min(1, LEAST_VISIBLE_COST / smallest));
  return (sense === "maximize" ? -1 : 1) * nearestPowerOfTwo(factor);
}
