import { gunzipSync } from "node:zlib";
import { ParseError } from "@lp/model";
import { LARGEST_FILE_BYTES, readWhole } from "./descriptors.js";
import { blamingFile } from "./failure.js";
import { outOfMemory } from "./out-of-memory.js";

/** MPS packs to between a fifth and a thirtieth. Far more than that is a mistake, or a trap. */
const LARGEST_GZIP_RATIO = 200;
const FREE_GZIP_BYTES = 32e6;

/** Reads a file, gzipped or not, and parses it. Any fault is reported with the file's name. */
export function readInput<Result>(path: string, parse: (bytes: Uint8Array) => Result): Result {
  return blamingFile(path, () => parse(decompressed(readWhole(path))));
}

function decompressed(bytes: Buffer): Uint8Array {
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
  const maxOutputLength = Math.min(
    LARGEST_FILE_BYTES,
    Math.max(FREE_GZIP_BYTES, LARGEST_GZIP_RATIO * bytes.length),
  );
  try {
    const plain = isGzip ? gunzipSync(bytes, { maxOutputLength }) : bytes;
    // The readers are compiled for one class of array, and a Buffer is another.
    return new Uint8Array(plain.buffer, plain.byteOffset, plain.length);
  } catch (error) {
    if (outOfMemory(error)) throw error;
    if ((error as NodeJS.ErrnoException).code !== "ERR_BUFFER_TOO_LARGE")
      throw new ParseError(`the gzip data are damaged: ${(error as Error).message}`);
    throw new ParseError(
      `the gzip data expand past the limit of ${Math.round(maxOutputLength / 1e6)} MB; if that is meant, unpack them first`,
    );
  }
}
