import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { ditContent, readDit } from "@lp/ditio";
import { type Model, ParseError } from "@lp/model";
import { readMps } from "@lp/mps";
import type { Arguments } from "../cli/arguments.js";
import { blamingFile, located, UsageError } from "../cli/failure.js";
import { counted, describeSize, type Report } from "../cli/report.js";
import { readStandardInput } from "./descriptors.js";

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
  return blamingFile(path, () =>
    parse(decompressed(path === "-" ? readStandardInput() : readFileSync(path))),
  );
}

export function readModel({ path, keyword }: Source, report: Report): Model {
  const model = readInput(path, (bytes) => {
    const isDit = ditContent(bytes) !== undefined;
    if (isDit && keyword?.startsWith("mps"))
      throw new ParseError(`this is a DIT file, but -${keyword} takes MPS`);
    if (isDit || keyword?.startsWith("dit")) return readDit(bytes);
    return readMps(bytes, {
      onWarning: ({ line, message }) => report.warn(located(path, line, `warning: ${message}`)),
    });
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
  try {
    const plain = bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes) : bytes;
    // The readers are compiled for one class of array, and a Buffer is another.
    return new Uint8Array(plain.buffer, plain.byteOffset, plain.length);
  } catch (error) {
    throw new ParseError(`the gzip data are damaged: ${(error as Error).message}`);
  }
}
