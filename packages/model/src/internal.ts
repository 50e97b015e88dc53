// What the other @lp packages share. Not for other programs: it may change in any release.

export { isDiscrete, relaxationOf } from "./relaxation.js";
export { decodeText, decodeUtf8, encodeUtf8, toSingleByteText } from "./text/encoding.js";
export { LineWriter } from "./text/line-writer.js";
export { TokenReader } from "./text/token-reader.js";
export { excerpt, nameToken, numberToken, parseNumber, quote } from "./text/tokens.js";
export {
  AMOUNT,
  CALLBACK,
  OBJECT,
  oneOf,
  type Requirement,
  validateOptions,
} from "./validate-options.js";
export { SOLUTION_STATUSES, validateSolution } from "./validate-solution.js";
