import { explain, findRanges } from "./analyse.js";
import { openModel } from "./open-model.js";
import { reduce } from "./reduce.js";
import { compare, solve, stop } from "./solve.js";
import { writeListing, writeLog, writeModel } from "./write-files.js";

/** All that takes time, and so runs off the page's thread. */
export const service = {
  openModel,
  reduce,
  solve,
  compare,
  stop,
  explain,
  findRanges,
  writeLog,
  writeModel,
  writeListing,
};
