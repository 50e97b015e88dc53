export { readBasis, writeBasis } from "./basis-file.js";
export { type ReadMpsOptions, readMps } from "./read-mps.js";
export { type NamedSolution, readSolution, writeSolution } from "./solution-file.js";
export { type WriteMpsOptions, writeMps } from "./write-mps.js";
