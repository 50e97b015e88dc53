import { ParseError } from "../errors.js";
import type { Model } from "../model.js";
import { decodeText } from "../text/encoding.js";
import { requireTextSize } from "../text/limits.js";
import { fromJsonModel, type JsonModel, JsonModelError } from "./json-model.js";
import { JsonObject, JsonParser } from "./json-parser.js";

/** JSON is held as objects, at some twenty times its size. */
const LARGEST_JSON_BYTES = 100e6;

/** Reads a {@link JsonModel} from a file's content. Throws a `ParseError` that names the line. */
export function readJsonModel(input: Uint8Array | string): Model {
  requireTextSize(input.length, LARGEST_JSON_BYTES);
  try {
    return fromJsonModel(new JsonParser(decodeText(input)).parse() as JsonModel);
  } catch (error) {
    if (!(error instanceof JsonModelError)) throw error;
    throw new ParseError(
      error.message,
      error.table instanceof JsonObject ? error.table.lines.get(error.key) : undefined,
    );
  }
}
