import type { Model } from "@lp/model";
import type { SparseMatrix, SparseVector } from "@lp/sparse";
import { nearestPowerOfTwo, type Scaling } from "../scaling.js";

/** The largest scaled cost is brought between these, where the dual tolerance makes sense. */
const LEAST_COST_SIZE = 1;
const GREATEST_COST_SIZE = 2 ** 24;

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
  let largest = 0;
  for (let j = 0; j < cost.length; j++) largest = Math.max(largest, Math.abs(cost[j] * col[j]));
  const wanted = Math.min(Math.max(largest, LEAST_COST_SIZE), GREATEST_COST_SIZE);
  return (sense === "maximize" ? -1 : 1) * (largest > 0 ? nearestPowerOfTwo(wanted / largest) : 1);
}
