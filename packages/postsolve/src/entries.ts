/** The rows and columns that the actions of a log point into. */
export interface Entries {
  index: Int32Array;
  value: Float64Array;
}

/** A stretch of the log's `entries`: a row or a column as it stood when an action was taken. */
export interface Span {
  start: number;
  end: number;
}
