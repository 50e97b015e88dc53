import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { writeMps } from "@lp/mps";
import { denseModel, Random } from "@lp/test-support";
import { onTestFinished } from "vitest";

const PROGRAMS = ["simplex", "presolve", "postsolv", "smip"];

export const programPath = (name) => fileURLToPath(new URL(`../bin/${name}.js`, import.meta.url));

/** A scratch folder with these files, in which command lines run as typed on the built programs. */
export function workspace(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "lp-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const write = (name, content) => writeFileSync(join(folder, name), content);
  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    folder,
    write,
    run(line, input = undefined) {
      const [name, ...words] = line.split(" ");
      const isOurs = PROGRAMS.includes(name);
      const [command, args] = isOurs
        ? [process.execPath, [programPath(name), ...words]]
        : [name, words];
      return spawnSync(command, args, { cwd: folder, encoding: "utf8", input });
    },
    /** Runs shell lines, in which each program is started through `wrapper`. */
    shell(lines, wrapper = "") {
      const programs = PROGRAMS.map(
        (name) => `${name}() { ${wrapper} "${process.execPath}" "${programPath(name)}" "$@"; }`,
      );
      return spawnSync("sh", ["-c", [...programs, lines].join("\n")], {
        cwd: folder,
        encoding: "utf8",
      });
    },
    bytes: (name) => readFileSync(join(folder, name)),
    text: (name) => readFileSync(join(folder, name), "utf8"),
    json: (name) => JSON.parse(readFileSync(join(folder, name), "utf8")),
    list: () => readdirSync(folder).sort(),
  };
}

const INF = Infinity;

/** Presolve removes part of it. At its optimum, 39, the columns are 0, 6, 1, 3, 1 and 2. */
export const PLANT = {
  ...denseModel({
    offset: 5,
    cost: [4, 3, 2, 1, 5, 3],
    bounds: [
      [0, 9],
      [0, 9],
      [0, 9],
      [0, INF],
      [1, 1],
      [0, INF],
    ],
    rows: [
      [13, [1, 2, 1], INF],
      [8, [2, 1, 2], INF],
      [-INF, [1, 1, 3], 30],
      [2, [0, 0, -1, 1], 2],
      [4, [0, 0, 0, 0, 0, 2], INF],
      [-INF, [1, 0, 0, 0, 1], 50],
    ],
  }),
  name: "plant",
  colNames: ["ore", "scrap", "a_long_column_name", "spare", "lease", "crew"],
  rowNames: ["iron", "carbon", "a_long_row_name", "link", "shift", "loose"],
};

export const PLANT_MPS = writeMps(PLANT);
export const INFEASIBLE_MPS = writeMps(
  denseModel({
    cost: [1, 1],
    rows: [
      [3, [1, 1], INF],
      [-INF, [1, 2], 2],
    ],
  }),
);
export const UNBOUNDED_MPS = writeMps(denseModel({ cost: [-1, -1], rows: [[-1, [1, -1], 1]] }));

/** A dense LP that keeps the simplex method busy for seconds. */
export function slowModel(size) {
  const random = new Random(1);
  const row = () =>
    Array.from({ length: size }, () => (random.chance(0.05) ? random.fraction() : 0));
  return denseModel({
    cost: Array(size).fill(-1),
    rows: Array.from({ length: size }, () => [-INF, row(), 1]),
  });
}
