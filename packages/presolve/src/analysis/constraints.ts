/** The rows or the columns of a matrix: line k is `index`/`value[start[k] .. end[k])`. */
export interface LineArrays {
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly index: Int32Array;
  readonly value: Float64Array;
}

export interface Constraints {
  readonly rows: LineArrays;
  readonly columns: LineArrays;
  readonly rowLower: Float64Array;
  readonly rowUpper: Float64Array;
  readonly isInteger: Uint8Array;
}
