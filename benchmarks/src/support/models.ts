import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { gunzipSync } from "node:zlib";
import type { Model } from "@lp/model";
import { readMps } from "@lp/mps";

export interface ModelFile {
  name: string;
  path: string;
}

/** A path as the user meant it: a package manager runs scripts in the package's own folder. */
export function userPath(path: string): string {
  return resolve(process.env.INIT_CWD ?? ".", path);
}

/** Each word is a file, a folder of MPS files, or a set or model of the corpus in `LP_CORPUS`. */
export function findModels(words: string[]): ModelFile[] {
  const paths = words.flatMap((word) => {
    const path = userPath(word);
    if (!existsSync(path)) return corpusPaths(word);
    if (!statSync(path).isDirectory()) return [path];
    return readdirSync(path)
      .filter((file) => /\.mps(\.gz)?$/i.test(file))
      .sort()
      .map((file) => join(path, file));
  });
  return paths.map((path) => ({ name: basename(path).replace(/\.mps(\.gz)?$/i, ""), path }));
}

export function loadModel({ path }: ModelFile): Model {
  const bytes = readFileSync(path);
  return readMps(new Uint8Array(bytes[0] === 0x1f ? gunzipSync(bytes) : bytes));
}

/** The corpus's reference.tsv begins each line with a model's name, its sets and its file. */
function corpusPaths(word: string): string[] {
  const corpus = process.env.LP_CORPUS;
  if (!corpus) throw new Error(`${word} is no file or folder, and LP_CORPUS is not set`);
  const lines = readFileSync(join(userPath(corpus), "reference.tsv"), "utf8")
    .trim()
    .split("\n");
  const rows = lines
    .map((line) => line.split("\t"))
    .filter(([name, sets]) => name === word || sets.split(",").includes(word));
  if (rows.length === 0) throw new Error(`${word} is no file, folder, set or model`);
  return rows.map(([, , file]) => join(userPath(corpus), file));
}
