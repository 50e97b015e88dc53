import { fstatSync, lstatSync, readlinkSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { Failure, located } from "./failure.js";

/** Where the path of an output leads. */
export type Destination =
  /** One that the process was given. Opening its file anew would lose the place, and `>>`. */
  | { kind: "descriptor"; descriptor: number }
  /** A device, a pipe or another process's descriptor, which is only ever appended to. */
  | { kind: "device" }
  /** `target` is the end of any links, and need not exist. */
  | { kind: "file"; target: string; old: Stats | undefined };

const DESCRIPTOR_FOLDER = /^(\/proc\/\d+)(?:\/task\/\d+)?\/fd$|^\/dev\/fd$/;

export function destinationOf(path: string): Destination {
  if (path === "-") return { kind: "descriptor", descriptor: 1 };
  // This also refuses a loop of links.
  const old = statSync(path, { throwIfNoEntry: false });
  if (old?.isDirectory() || /[/\\]$/.test(path))
    throw new Failure(located(path, undefined, "is a directory"));
  const target = endOfLinks(path);
  const folder = DESCRIPTOR_FOLDER.exec(dirname(target));
  if (folder) {
    const isOwn = old && (!folder[1] || folder[1] === realpathSync.native("/proc/self"));
    return isOwn
      ? { kind: "descriptor", descriptor: Number(basename(target)) }
      : { kind: "device" };
  }
  const descriptor = [1, 2].find((standard) => isOpenAs(path, standard));
  if (descriptor) return { kind: "descriptor", descriptor };
  return old && !old.isFile() ? { kind: "device" } : { kind: "file", target, old };
}

/** The same for all names of one file, whether or not it exists yet. */
export function identity(path: string): string {
  try {
    const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
    return stats ? `${stats.dev}:${stats.ino}` : endOfLinks(path);
  } catch {
    // Whoever opens it will say what is wrong with it.
    return path;
  }
}

function endOfLinks(path: string): string {
  const folder = realpathSync.native(dirname(path));
  const place = join(folder, basename(path));
  const isLink = lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink();
  if (!isLink || DESCRIPTOR_FOLDER.test(folder)) return place;
  const link = readlinkSync(place);
  // Joining would cancel a ".." against a folder that is itself a link.
  return endOfLinks(isAbsolute(link) ? link : folder + sep + link);
}

/** A character device is left out: a stream that is thrown away must not claim an output that is too. */
function isOpenAs(path: string, descriptor: number): boolean {
  const stats = fstatSync(descriptor, { bigint: true });
  return !stats.isCharacterDevice() && `${stats.dev}:${stats.ino}` === identity(path);
}
