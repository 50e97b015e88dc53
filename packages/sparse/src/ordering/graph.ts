/** The pattern of a symmetric matrix without its diagonal: node i's neighbours are `index[start[i] .. start[i + 1])`. */
export interface Graph {
  nodes: number;
  start: Int32Array;
  index: Int32Array;
}

/** A computation that yields the entries that it has touched since it last did. It may be dropped there. */
export type Task<Result> = Generator<number, Result, void>;

export function inverseOf(permutation: Int32Array): Int32Array {
  const inverse = new Int32Array(permutation.length);
  for (let k = 0; k < permutation.length; k++) inverse[permutation[k]] = k;
  return inverse;
}
