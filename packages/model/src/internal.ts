// What the other @lp packages share. Not for other programs: it may change in any release.

export { costRange } from "./cost-range.js";
export { commonDivisor, type Divisor } from "./divisors.js";
export { copyModel, type SparseRow, withColumns, withoutRows, withRows } from "./editing.js";
export { KERNEL, requireFallBack } from "./kernel-option.js";
export { ModelDraft } from "./model-draft.js";
export { isDiscrete, relaxationOf } from "./relaxation.js";
export { decodeText, decodeUtf8, encodeUtf8, toSingleByteText } from "./text/encoding.js";
export { FILE_INFINITY, toBound, warnOfHugeBounds } from "./text/infinity.js";
export { LARGEST_TEXT_BYTES, LONGEST_LINE_BYTES, requireWordLength } from "./text/limits.js";
export { LineWriter } from "./text/line-writer.js";
export { blameFormat } from "./text/other-formats.js";
export { restoreNames, SpelledNames } from "./text/renaming.js";
export { TokenReader } from "./text/token-reader.js";
export { excerpt, nameToken, numberToken, parseNumber, quote } from "./text/tokens.js";
export { Warnings } from "./text/warnings.js";
export {
  AMOUNT,
  CALLBACK,
  OBJECT,
  oneOf,
  type Requirement,
  validateOptions,
} from "./validate-options.js";
export { SOLUTION_STATUSES, validateSolution } from "./validate-solution.js";
