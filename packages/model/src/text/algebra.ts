// Models and their parts as people write them. It is for reading; no parser takes it back.
import { transpose } from "@lp/sparse";
import { type Model, type Objective, VariableKind } from "../data/model.js";

/** Without the noise in the last digits. */
export function formatNumber(value: number): string {
  return String(Number(value.toPrecision(12)));
}

/** `3 x - y + 2`. */
export function formatSum(terms: Iterable<[string, number]>, constant: number): string {
  let text = "";
  for (const [name, coefficient] of [...terms, ["", constant] as const]) {
    if (coefficient === 0) continue;
    const size = Math.abs(coefficient) === 1 && name ? "" : formatNumber(Math.abs(coefficient));
    const sign = coefficient < 0 ? (text ? " - " : "-") : text && " + ";
    text += `${sign}${size}${size && name && " "}${name}`;
  }
  return text || "0";
}

/** `1 <= x + y <= 4`. */
export function formatRange(sum: string, lower: number, upper: number): string {
  const [from, to] = [formatNumber(lower), formatNumber(upper)];
  if (lower === upper) return `${sum} = ${to}`;
  if (upper === Infinity) return lower === -Infinity ? `${sum} is free` : `${sum} >= ${from}`;
  return lower === -Infinity ? `${sum} <= ${to}` : `${from} <= ${sum} <= ${to}`;
}

export function columnName({ colNames }: Model, col: number): string {
  return colNames?.[col] ?? `C${col + 1}`;
}

export function rowName({ rowNames }: Model, row: number): string {
  return rowNames?.[row] ?? `R${row + 1}`;
}

/** Returns what writes a row as `name: x + y <= 4 if z`, under its own bounds or others. */
export function rowFormatter(
  model: Model,
): (row: number, lower?: number, upper?: number) => string {
  const { start, index, value } = transpose(model.matrix);
  const conditions = new Map(
    model.indicators?.map(({ row, column, value }) => [
      row,
      ` if ${value ? "" : "not "}${columnName(model, column)}`,
    ]),
  );
  return (row, lower = model.rowLower[row], upper = model.rowUpper[row]) => {
    const terms = Array.from(
      index.subarray(start[row], start[row + 1]),
      (col, k): [string, number] => [columnName(model, col), value[start[row] + k]],
    );
    return `${rowName(model, row)}: ${formatRange(formatSum(terms, 0), lower, upper)}${conditions.get(row) ?? ""}`;
  };
}

/** `meanings` says what some columns stand for, in place of their bounds. */
export function modelLines(model: Model, meanings?: ReadonlyMap<number, string>): string[] {
  const { integrality, colLower, colUpper, laterObjectives = [], sets = [] } = model;
  const name = (col: number): string => columnName(model, col);
  const formatRow = rowFormatter(model);
  const formatObjective = ({ sense, cost, offset }: Objective, k: number): string =>
    `${k > 0 ? "then " : ""}${sense} ${formatSum(
      Array.from(cost, (each, col) => [name(col), each]),
      offset,
    )}`;
  const formatColumn = (lower: number, col: number): string => {
    const kind = integrality?.[col] ?? 0;
    if (meanings?.has(col)) return `  ${name(col)} = ${meanings.get(col)}`;
    if (kind === VariableKind.integer && lower === 0 && colUpper[col] === 1)
      return `  ${name(col)} is 0 or 1`;
    return `  ${formatRange(name(col), lower, colUpper[col])}${kind & 1 ? ", integer" : ""}${kind & 2 ? ", or 0" : ""}`;
  };
  return [
    ...[model, ...laterObjectives].map(formatObjective),
    "subject to",
    ...Array.from(model.rowLower, (_, row) => `  ${formatRow(row)}`),
    ...sets.map(({ type, columns }) => `  SOS${type}(${Array.from(columns, name).join(", ")})`),
    "where",
    ...Array.from(colLower, formatColumn),
  ];
}
