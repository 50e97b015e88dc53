// Kernel code for the other @lp packages. Not for other programs: it may change in any release.
export { ColumnMatrix } from "./column-matrix.js";
export { Factorization } from "./lu/factorization.js";
export { SparseVector } from "./sparse-vector.js";
