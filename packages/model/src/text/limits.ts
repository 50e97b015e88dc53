import { ParseError } from "../calls/errors.js";

/** Just under what V8 can hold in one string. It is some 12 million nonzeros of MPS. */
export const LARGEST_TEXT_BYTES = 500e6;

/** For a line of MPS or of a basis, and for one name or number in any text format. */
export const LONGEST_LINE_BYTES = 65_536;

export function requireWordLength(length: number, line: number): void {
  if (length > LONGEST_LINE_BYTES)
    throw new ParseError(`a word is over the limit of ${LONGEST_LINE_BYTES} characters`, line);
}

export function requireTextSize(length: number, limit: number = LARGEST_TEXT_BYTES): void {
  if (length > limit) throw new ParseError(`the text is over the limit of ${limit / 1e6} MB`);
}
