import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Arguments } from "../cli/arguments.js";
import { blamingFile, Failure, located, UsageError } from "../cli/failure.js";
import { writeFully } from "./descriptors.js";

/** The files that a program will write, checked before it starts work and replaced atomically. */
export class Outputs {
  /** By option. */
  readonly paths: Map<string, string> = new Map();

  /** Takes each output by its option, and the paths of other files, which no output may replace. */
  constructor(
    outputs: Record<string, string | undefined>,
    others: (string | undefined)[],
    areInputs: boolean = true,
  ) {
    if (areInputs && others.filter((path) => path === "-").length > 1)
      throw new UsageError("only one file can be standard input");
    const uses = new Map<string, string>();
    for (const path of others) {
      if (path !== undefined && path !== "-")
        uses.set(identity(path), areInputs ? "an input" : "another of the files");
    }
    for (const [keyword, path] of Object.entries(outputs)) {
      if (path === undefined) continue;
      this.paths.set(keyword, path);
      if (path !== "-" && !blamingFile(path, () => checkWritable(path))) continue;
      const file = path === "-" ? path : identity(path);
      if (uses.has(file)) throw new UsageError(`-${keyword} ${path} is also ${uses.get(file)}`);
      uses.set(file, `the file of -${keyword}`);
    }
  }

  static of(args: Arguments, keywords: string[], inputs: (string | undefined)[]): Outputs {
    return new Outputs(
      Object.fromEntries(keywords.map((keyword) => [keyword, args.get(keyword)])),
      inputs,
    );
  }

  /** A report must not mix with a file that goes to standard output. */
  get reportDescriptor(): number {
    return [...this.paths.values()].includes("-") ? 2 : 1;
  }

  /** Writes those that were asked for. No file is replaced until all are safely on disk. */
  write(contents: Record<string, () => Uint8Array>): void {
    const staged: { path: string; temporary: string; target: string }[] = [];
    try {
      for (const [keyword, make] of Object.entries(contents)) {
        const path = this.paths.get(keyword);
        if (path === undefined) continue;
        blamingFile(path, () => {
          if (path === "-") return writeFully(1, make());
          const old = statOf(path);
          if (old && !old.isFile()) return writeFile(path, make(), undefined);
          const target = old ? realpathSync(path) : path;
          const temporary = join(dirname(target), `.lp-${process.pid}-${staged.length}.tmp`);
          staged.push({ path, temporary, target });
          writeFile(temporary, make(), { mode: old?.mode });
        });
      }
      for (const { path, temporary, target } of staged)
        blamingFile(path, () => renameSync(temporary, target));
    } finally {
      for (const { temporary } of staged) rmSync(temporary, { force: true });
    }
  }
}

/** `fresh` is for a new file on disk, and absent for a device or a pipe. */
function writeFile(
  path: string,
  bytes: Uint8Array,
  fresh: { mode: number | undefined } | undefined,
): void {
  const descriptor = openSync(path, fresh ? "wx" : "w");
  try {
    if (fresh?.mode !== undefined) fchmodSync(descriptor, fresh.mode);
    writeFully(descriptor, bytes);
    if (fresh) fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Throws if a path cannot be written. Returns false for a device or pipe, which may be shared. */
function checkWritable(path: string): boolean {
  const old = statOf(path);
  if (old?.isDirectory() || /[/\\]$/.test(path))
    throw new Failure(located(path, undefined, "is a directory"));
  if (old) accessSync(path, constants.W_OK);
  if (old && !old.isFile()) return false;
  accessSync(dirname(old ? realpathSync(path) : path), constants.W_OK);
  return true;
}

/** The same for all names of one file, whether or not it exists yet. */
function identity(path: string): string {
  try {
    const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
    return stats ? `${stats.dev}:${stats.ino}` : join(realpathSync(dirname(path)), basename(path));
  } catch {
    // Whoever opens it will say what is wrong with it.
    return path;
  }
}

function statOf(path: string): Stats | undefined {
  return statSync(path, { throwIfNoEntry: false });
}
