// The true answer, in rational arithmetic: QSopt_ex for an LP, and enumeration over it for integers.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Model } from "@lp/model";
import { transpose } from "@lp/sparse";

export interface Answer {
  status: string;
  objective?: number | undefined;
  colValue?: Float64Array | undefined;
}

/** Very rarely the exact solver gives up. */
export class Unsettled extends Error {}

export const hasExactSolver: boolean = !spawnSync("esolver", ["-v"]).error;

export function solveExactly(model: Model): Answer {
  const sign = model.sense === "maximize" ? -1 : 1;
  let best: Answer = { status: "infeasible" };
  const pending = [model];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const { status, objective, values } = solveRelaxation(node);
    if (status === "infeasible") continue;
    if (status === "unbounded") {
      // With rational data, an unbounded relaxation and one integer point make the model unbounded.
      const feasibility = solveExactly({ ...model, cost: model.cost.map(() => 0) });
      return { status: feasibility.status === "optimal" ? "unbounded" : "infeasible" };
    }
    if (sign * objective >= sign * (best.objective ?? sign * Infinity)) continue;
    const fractional = [...values].find(
      ([col, text]) => model.integrality?.[col] && text.includes("/"),
    );
    if (!fractional) {
      best = { status, objective };
      continue;
    }
    const [col, text] = fractional;
    const [numerator, denominator] = text.split("/").map(BigInt);
    const floor = Number(numerator / denominator) - (numerator < 0 ? 1 : 0);
    pending.push(
      { ...node, colUpper: node.colUpper.with(col, floor) },
      { ...node, colLower: node.colLower.with(col, floor + 1) },
    );
  }
  return best;
}

function solveRelaxation(model: Model): {
  status: string;
  objective: number;
  values: Map<number, string>;
} {
  if (model.colLower.some((lower, col) => lower > model.colUpper[col]))
    return { status: "infeasible", objective: 0, values: new Map() };
  const cwd = mkdtempSync(join(tmpdir(), "lp-exact-"));
  try {
    writeFileSync(join(cwd, "model.lp"), rationalText(model));
    const { error } = spawnSync("esolver", ["-L", "-O", "answer", "model.lp"], {
      cwd,
      timeout: 60_000,
    });
    if (error) throw new Error(`esolver, of Debian's qsopt-ex, did not run: ${error.message}`);
    const answer = readFileSync(join(cwd, "answer"), "utf8");
    const status = /status = (OPTIMAL|INFEASIBLE|UNBOUNDED)/.exec(answer)?.[1].toLowerCase();
    if (!status) throw new Unsettled(`esolver gave no verdict: ${answer.trim()}`);
    const lines = answer.split("REDUCED COST")[0].matchAll(/^x(\d+) = (\S+)$/gm);
    return {
      status,
      objective: model.offset + toNumber(/Value = (\S+)/.exec(answer)?.[1] ?? "0"),
      values: new Map(Array.from(lines, ([, col, text]) => [Number(col), text])),
    };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** The column `zero` keeps every row and the model from being empty. */
function rationalText(model: Model): string {
  const { start, index, value } = transpose(model.matrix);
  const term = (factor: number, col: number): string =>
    `${factor < 0 ? "-" : "+"} ${fraction(Math.abs(factor))} x${col}`;
  const lines = [
    model.sense,
    "obj: zero",
    ...Array.from(model.cost, term),
    "subject to",
    "zero >= 0",
  ];
  for (const [row, lower] of model.rowLower.entries()) {
    const terms = Array.from(index.subarray(start[row], start[row + 1]), (col, k) =>
      term(value[start[row] + k], col),
    );
    if (lower > -Infinity) lines.push("zero", ...terms, `>= ${fraction(lower)}`);
    if (model.rowUpper[row] < Infinity)
      lines.push("zero", ...terms, `<= ${fraction(model.rowUpper[row])}`);
  }
  const bounds = Array.from(
    model.colLower,
    (lower, col) => `${fraction(lower)} <= x${col} <= ${fraction(model.colUpper[col])}`,
  );
  return [...lines, "bounds", "zero = 0", ...bounds, "end\n"].join("\n");
}

function fraction(value: number): string {
  if (!Number.isFinite(value)) return value > 0 ? "inf" : "-inf";
  let power = 0;
  while (!Number.isInteger(value * 2 ** power)) power++;
  return `${BigInt(value * 2 ** power)}/${2n ** BigInt(power)}`;
}

function toNumber(rational: string): number {
  const [numerator, denominator = 1n] = rational.split("/").map(BigInt);
  return Number((numerator << 80n) / denominator) / 2 ** 80;
}
