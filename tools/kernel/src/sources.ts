import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, resolve, sep } from "node:path";
import type { Program } from "oxc-parser";
import { chooseInlining } from "./inlining.js";
import { lower } from "./lower.js";
import { parse } from "./syntax.js";

/** A file of kernel code. */
export interface Source {
  /** What AssemblyScript knows it by. */
  name: string;
  program: Program;
  code: string;
  lowered: string;
}

/** The entry, first, and all that it imports from any package. By path. */
export function readSources(entry: string): Map<string, Source> {
  const sources = new Map<string, Source>();
  const visit = (path: string): string => {
    const known = sources.get(path);
    if (known) return known.name;
    const code = readFileSync(path, "utf8");
    const name = `${basename(path, ".ts")}-${sources.size}`;
    const source = { name, code, program: parse(path, code).program, lowered: "" };
    sources.set(path, source);
    for (const statement of source.program.body)
      if ("source" in statement && statement.source && !existsSync(twinOf(path)))
        visit(sourceOf(statement.source.value, path));
    return name;
  };
  visit(resolve(entry));
  const isInlined = chooseInlining(Array.from(sources.values(), ({ program }) => program));
  for (const [path, source] of sources)
    source.lowered = existsSync(twinOf(path))
      ? readFileSync(twinOf(path), "utf8")
      : lower(path, source.code, (specifier) => `./${visit(sourceOf(specifier, path))}`, isInlined);
  return sources;
}

function twinOf(path: string): string {
  return path.replace(/\.ts$/, ".as");
}

function sourceOf(specifier: string, importer: string): string {
  const built = specifier.startsWith(".")
    ? join(dirname(importer), specifier)
    : realpathSync(createRequire(importer).resolve(specifier));
  const place = specifier.startsWith(".") ? -1 : built.lastIndexOf(`${sep}dist${sep}`);
  const source = place < 0 ? built : join(built.slice(0, place), "src", built.slice(place + 6));
  return source.replace(/\.js$/, ".ts");
}

/** Every word in the folder's other sources, which are the ones that call the kernel. */
export function wordsOfCallers(folder: string, kernel: Map<string, Source>): Set<string> {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts") && !name.startsWith("generated"))
    .map((name) => resolve(folder, name))
    .filter((path) => !kernel.has(path));
  const withoutComments = (path: string): string =>
    readFileSync(path, "utf8").replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, "");
  return new Set(paths.flatMap((path) => withoutComments(path).match(/\w+/g) ?? []));
}
