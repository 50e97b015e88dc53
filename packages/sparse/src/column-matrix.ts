/** A `SparseMatrix` as kernel code has it. In JavaScript any `SparseMatrix` will do for one. */
export class ColumnMatrix {
  rows: i32;
  cols: i32;
  start: Int32Array;
  index: Int32Array;
  value: Float64Array;

  constructor(rows: i32, cols: i32, nonzeros: i32) {
    this.rows = rows;
    this.cols = cols;
    this.start = new Int32Array(cols + 1);
    this.index = new Int32Array(nonzeros);
    this.value = new Float64Array(nonzeros);
  }
}
