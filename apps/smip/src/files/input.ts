import { gunzipSync } from "node:zlib";
import { readDit } from "@lp/ditio";
import { type JsonSettings, type Model, ParseError, type Warning } from "@lp/model";
import { readModel } from "@lp/solver";
import { formatOf } from "@lp/solver/internal";
import type { Arguments } from "../cli/arguments.js";
import { blamingFile, located, UsageError } from "../cli/failure.js";
import { outOfMemory } from "../cli/out-of-memory.js";
import { counted, describeSize, type Report } from "../cli/report.js";
import { LARGEST_FILE_BYTES, readWhole } from "./descriptors.js";

/** MPS packs to between a fifth and a thirtieth. Far more than that is a mistake, or a trap. */
const LARGEST_GZIP_RATIO = 200;
const FREE_GZIP_BYTES = 32e6;

export interface Source {
  path: string;
  /** The option that named the file, if one did. */
  keyword: string | undefined;
}

/** The file that one of these options names, or else `bare`. More than one is bad usage. */
export function findSource(
  args: Arguments,
  keywords: string[],
  bare: string | undefined,
): Source | undefined {
  const sources: Source[] = keywords.flatMap((keyword) =>
    args.all(keyword).map((path) => ({ path, keyword })),
  );
  if (bare !== undefined) sources.push({ path: bare, keyword: undefined });
  if (sources.length > 1)
    throw new UsageError(`give only one of ${sources.map(({ path }) => path).join(" and ")}`);
  return sources[0];
}

export function modelSource(args: Arguments): Source {
  const source = findSource(args, ["mps_in", "dit_in"], args.bare);
  if (!source) throw new UsageError("name the file of a model");
  return source;
}

/** Reads a file, gzipped or not, and parses it. Any fault is reported with the file's name. */
export function readInput<Result>(path: string, parse: (bytes: Uint8Array) => Result): Result {
  return blamingFile(path, () => parse(decompressed(readWhole(path))));
}

/** `onSettings` is given the time-out and tolerance of a JSON model. */
export function loadModel(
  { path, keyword }: Source,
  report: Report,
  onSettings?: (settings: JsonSettings) => void,
): Model {
  const model = readInput(path, (bytes) => {
    const format = formatOf(bytes);
    const onWarning = ({ line, message }: Warning): void =>
      report.warn(located(path, line, `warning: ${message}`));
    if (keyword === "mps_in" && format !== "MPS")
      throw new ParseError(`this is ${format}, not MPS: give it without -${keyword}`);
    return keyword?.startsWith("dit")
      ? readDit(bytes)
      : readModel(bytes, { onWarning, onSettings });
  });
  const { rows, cols, start } = model.matrix;
  const integers = model.integrality?.reduce((count, kind) => count + (kind & 1), 0) ?? 0;
  const size = describeSize({ rows, cols, nonzeros: start[cols] });
  report.say(
    located(path, undefined, integers > 0 ? `${size}, ${counted(integers, "integer")}` : size),
  );
  return model;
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
