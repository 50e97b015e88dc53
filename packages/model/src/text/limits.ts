import { ParseError } from "../errors.js";

/** Just under what V8 can hold in one string. It is some 12 million nonzeros of MPS. */
export const LARGEST_TEXT_BYTES = 500e6;

/** For a line of MPS or of a basis, and for one name or number in any text format. */
export const LONGEST_LINE_BYTES = 65_536;

export function requireTextSize(length: number): void {
  if (length > LARGEST_TEXT_BYTES)
    throw new ParseError(`the text is over the limit of ${LARGEST_TEXT_BYTES / 1e6} MB`);
}
