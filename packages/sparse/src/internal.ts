// What the other @lp packages build on. Not for other programs: it may change in any release.
export { Factorization } from "./lu/factorization.js";
