// A thousand tiny LPs and MIPs in one process, each from JSON to an answer, as users of the small
// JavaScript solvers call them. Usage: tiny-models
import { createContext, runInContext } from "node:vm";
import { solveMip } from "@lp/mip";
import { fromJsonModel } from "@lp/model";
import { Random } from "@lp/test-support";
import jsLpSolver from "javascript-lp-solver";
import { solve as solveWithYalps } from "yalps";
import { timed } from "./support/measure.js";
import { Table } from "./support/table.js";

const COUNT = 1000;
const HANG_MILLISECONDS = 200;

interface Mix {
  constraints: Record<string, { min?: number; max?: number }>;
  variables: Record<string, Record<string, number>>;
  isInteger: boolean;
}

/** A product mix: the most profit from limited resources, with a least total output. */
function productMix(random: Random, rows: number, cols: number, isInteger: boolean): Mix {
  const mix: Mix = { constraints: { output: { min: 2 } }, variables: {}, isInteger };
  for (let row = 1; row < rows; row++) mix.constraints[`r${row}`] = { max: random.integer(40, 99) };
  for (let col = 0; col < cols; col++) {
    const uses = Object.keys(mix.constraints).filter(
      (_, row) => row === 1 || random.chance(Math.min(0.6, 6 / rows)),
    );
    mix.variables[`x${col}`] = {
      ...Object.fromEntries(uses.map((name) => [name, random.integer(1, 19)])),
      output: 1,
      profit: random.integer(10, 50),
    };
  }
  return mix;
}

const forYalps = ({ constraints, variables, isInteger }: Mix) => ({
  objective: "profit",
  constraints,
  variables,
  integers: isInteger,
});
// The package's declarations do not resolve under Node's rules for modules.
const jsLp = jsLpSolver as unknown as { Solve(model: object): { result: number } };

const SOLVERS: Record<string, (mix: Mix) => number> = {
  "@lp": (mix) => {
    const solution = solveMip(fromJsonModel(forYalps(mix)));
    return solution.status === "optimal" ? solution.objective : Number.NaN;
  },
  yalps: (mix) => solveWithYalps(forYalps(mix)).result,
  "javascript-lp-solver": ({ constraints, variables, isInteger }) => {
    const ints = Object.fromEntries(
      Object.keys(isInteger ? variables : {}).map((name) => [name, 1]),
    );
    return jsLp.Solve({ optimize: "profit", opType: "max", constraints, variables, ints }).result;
  },
};

/** One context serves all calls, as collecting thousands would fall into the timed runs. */
const WATCHED = createContext({});

/** The watchdog costs too much for the timed runs, so the models on which a solver hangs are found first. */
function ends(solve: () => number): boolean {
  try {
    WATCHED.solve = solve;
    runInContext("solve()", WATCHED, { timeout: HANG_MILLISECONDS });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    return false;
  }
}

const table = new Table([
  "models",
  ...Object.keys(SOLVERS).map((name) => `${name} µs`),
  `over ${HANG_MILLISECONDS} ms, left out`,
  "answers that differ",
]);
for (const [rows, cols, isInteger] of [
  [5, 8, false],
  [20, 30, false],
  [100, 150, false],
  [5, 8, true],
  [10, 20, true],
  [15, 30, true],
] as const) {
  const random = new Random(rows);
  const all = Array.from({ length: COUNT }, () => productMix(random, rows, cols, isInteger));
  const hangs = Object.values(SOLVERS).map((solve) => all.filter((mix) => !ends(() => solve(mix))));
  const mixes = all.filter((mix) => !hangs.some((list) => list.includes(mix)));
  const runs = Object.values(SOLVERS).map((solve) => timed(() => mixes.map(solve), 3));
  const differing = mixes.filter((_, k) =>
    runs.some(({ result }) => !(Math.abs(result[k] - runs[0].result[k]) < 1e-4)),
  ).length;
  table.row([
    `${isInteger ? "MIP" : "LP"}, ${rows} × ${cols}`,
    ...runs.map(({ milliseconds }) => ((1000 * milliseconds) / mixes.length).toFixed(0)),
    hangs.map(({ length }) => length).join(" / "),
    differing,
  ]);
}
