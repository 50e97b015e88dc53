import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { bindingsText, exportsText } from "./bindings.js";
import { compile } from "./compile.js";
import { readSources, wordsOfCallers } from "./sources.js";
import { findSurface } from "./surface.js";

const HEAD = "// @ts-nocheck\n// Written by the build, from the kernel's sources. Do not edit.";

/** Writes the WebAssembly builds of an entry, and their bindings, to the folder `generated` beside it. */
export async function generate(entry: string): Promise<void> {
  const byPath = readSources(entry);
  const sources = [...byPath.values()];
  const surface = findSurface(sources, wordsOfCallers(dirname(entry), byPath));
  const folder = join(dirname(entry), "generated");
  mkdirSync(folder, { recursive: true });
  for (const build of ["debug", "release"] as const) {
    const binary = await compile(sources, exportsText(surface), build);
    const base64 = Buffer.from(binary).toString("base64");
    writeFileSync(
      join(folder, `${build}.ts`),
      `${HEAD}\nexport const BINARY: string = "${base64}";\n`,
    );
  }
  const bind = "export function bind(workspace: object): object { return new Bound(workspace); }";
  writeFileSync(join(folder, "bindings.ts"), `${HEAD}\n${bindingsText(surface)}\n${bind}\n`);
}
