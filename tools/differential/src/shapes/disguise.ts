import type { Model } from "@lp/model";
import type { Random } from "@lp/test-support";
import type { Problem } from "../checker/problem.js";
import { Rational } from "../rational.js";
import type { Column, Drawn, Row, Term } from "./draft.js";
import { shuffled } from "./whole.js";

/** One of the many ways to write a draft down: either sense, an offset, any order and direction. */
export function disguise({ draft, minimum, hasRoom = false }: Drawn, random: Random): Problem {
  const sign = random.pick([1, -1]);
  const offset = drawOffset(draft.columns, random);
  const keys = [...draft.columns.keys()];
  const order = random.chance(0.7) ? shuffled(random, keys) : keys;
  const columns = order.map((col) => draft.columns[col]);
  const rewritten = rewrite(draft.rows, random);
  const rows = random.chance(0.7) ? shuffled(random, rewritten) : rewritten;
  const model: Model = {
    sense: sign > 0 ? "minimize" : "maximize",
    offset,
    cost: Float64Array.from(columns, ({ cost }) => sign * cost + 0),
    colLower: Float64Array.from(columns, ({ lower }) => lower),
    colUpper: Float64Array.from(columns, ({ upper }) => upper),
    rowLower: Float64Array.from(rows, ({ lower }) => lower),
    rowUpper: Float64Array.from(rows, ({ upper }) => upper),
    matrix: matrixOf(rows, order),
    integrality: Uint8Array.from(columns, ({ kind }) => kind),
    colNames: columns.map(({ name }) => name),
    rowNames: rows.map((_, row) => `r${row}`),
  };
  if (draft.sets.length > 0) {
    model.sets = draft.sets.map((set) => ({
      type: set.type,
      columns: Int32Array.from(set.columns, (col) => order.indexOf(col)),
      weights: Float64Array.from(set.weights),
    }));
  }
  const optimum = minimum?.times(Rational.of(sign)).plus(Rational.of(offset));
  return { model, optimum, hasRoom, grids: columns.map(({ grid }) => grid) };
}

/** It follows the least cost, as a far larger one would let the relative gap excuse any answer. */
function drawOffset(columns: Column[], random: Random): number {
  if (random.chance(0.6)) return 0;
  const unit = Math.min(1, ...columns.map(({ cost }) => Math.abs(cost) || 1));
  return unit * random.integer(-200, 200) * random.pick([1, 1, 0.5, 0.1, 1000]);
}

/** Factors are powers of two, which change no digit, and never below 1, which would widen the tolerance. */
function rewrite(rows: Row[], random: Random): Row[] {
  const [splitChance, factors] = [
    random.pick([0, 0, 0, 0.5]),
    random.pick([[1], [-1], [1, -1], [1, -1, 2, -4]]),
  ];
  return rows
    .flatMap((row) =>
      Number.isFinite(row.upper - row.lower) && random.chance(splitChance)
        ? [
            { ...row, lower: -Infinity },
            { ...row, upper: Infinity },
          ]
        : [row],
    )
    .map(({ lower, terms, upper }) => {
      const factor = random.pick(factors);
      const sides = [factor * lower + 0, factor * upper + 0];
      return {
        lower: Math.min(...sides),
        terms: terms.map(([col, coefficient]): Term => [col, factor * coefficient]),
        upper: Math.max(...sides),
      };
    });
}

function matrixOf(rows: Row[], order: number[]): Model["matrix"] {
  const entries = order.map((): [row: number, coefficient: number][] => []);
  for (const [row, { terms }] of rows.entries())
    for (const [col, coefficient] of terms)
      if (coefficient !== 0) entries[col].push([row, coefficient]);
  const start = new Int32Array(order.length + 1);
  for (const [place, col] of order.entries()) start[place + 1] = start[place] + entries[col].length;
  const flat = order.flatMap((col) => entries[col]);
  return {
    rows: rows.length,
    cols: order.length,
    start,
    index: Int32Array.from(flat, ([row]) => row),
    value: Float64Array.from(flat, ([, coefficient]) => coefficient),
  };
}
