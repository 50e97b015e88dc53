export { isLpFormat, type ReadLpOptions, readLp } from "./read-lp.js";
export { type WriteLpOptions, writeLp } from "./write-lp.js";
