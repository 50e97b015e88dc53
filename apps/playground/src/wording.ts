import type { Model, Place } from "@lp/model";
import type { Size } from "@lp/presolve";

export function formatCount(count: number): string {
  return count.toLocaleString("en-US").replace("-", "−");
}

/** Few enough digits that rounding error does not show. */
export function formatNumber(value: number, digits: number = 10): string {
  return String(Number(value.toPrecision(digits)))
    .replace("Infinity", "∞")
    .replace(/^-/, "−");
}

export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function describeSize({ rows, cols, nonzeros }: Size): string {
  return [counted(rows, "row"), counted(cols, "column"), counted(nonzeros, "nonzero")].join(", ");
}

/** A model without names gets those that the file writers give it. */
export function nameOf(model: Model, { kind, index }: Place): string {
  const names = kind === "row" ? model.rowNames : model.colNames;
  return names?.[index] ?? `${kind === "row" ? "R" : "C"}${index + 1}`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
