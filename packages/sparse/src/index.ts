export { BasisFactorization, type DependentColumn } from "./basis-factorization.js";
export {
  countNonzeros,
  multiply,
  multiplyTransposed,
  type SparseMatrix,
  transpose,
} from "./sparse-matrix.js";
export { SparseVector } from "./sparse-vector.js";
