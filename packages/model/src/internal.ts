// What the other @lp packages share. Not for other programs: it may change in any release.

export { checkFileCall, describeValue, refuseMisspelt, refuseSurplus } from "./arguments.js";
export { BUILD_NOTES, type BuildNotes } from "./builder/definition.js";
export { Expression, Relation, Variable } from "./builder/expression.js";
export { Printable } from "./builder/printable.js";
export { costRange } from "./cost-range.js";
export { commonDivisor, type Divisor } from "./divisors.js";
export {
  copyModel,
  type SparseColumn,
  type SparseRow,
  sparseRow,
  withColumns,
  withoutRows,
  withRows,
} from "./editing.js";
export { KERNEL, requireFallBack } from "./kernel-option.js";
export { isBinaryColumn } from "./model.js";
export { ModelDraft } from "./model-draft.js";
export { withOneSidedIndicators } from "./one-sided.js";
export { pointOf } from "./point.js";
export {
  enforcedAt,
  enforcing,
  isDiscrete,
  relaxationOf,
  requireOneObjective,
} from "./relaxation.js";
export { columnName, formatNumber, formatRange, rowFormatter, rowName } from "./text/algebra.js";
export {
  decodeText,
  decodeUtf8,
  encodeUtf8,
  requireContent,
  toSingleByteText,
} from "./text/encoding.js";
export { FILE_INFINITY, toBound, warnOfHugeBounds } from "./text/infinity.js";
export { LARGEST_TEXT_BYTES, LONGEST_LINE_BYTES, requireWordLength } from "./text/limits.js";
export { LineWriter } from "./text/line-writer.js";
export { nearestWord, suggestion } from "./text/nearest-word.js";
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
  TEXT,
  validateOptions,
} from "./validate-options.js";
export { SOLUTION_STATUSES, validateSolution } from "./validate-solution.js";
