export { BasisFactorization } from "./basis-factorization.js";
export type { DependentColumn } from "./lu/elimination.js";
export {
  countNonzeros,
  multiply,
  multiplyTransposed,
  type SparseMatrix,
  transpose,
} from "./sparse-matrix.js";
export { SparseVector } from "./sparse-vector.js";
