import type { Model, Place } from "@lp/model";
import type { VNode } from "preact";
import { formatNumber, nameOf } from "../wording.js";
import type { Cursor } from "./viewport.js";

const MOST_ROWS = 14;
const MOST_COLUMNS = 8;

export function suitsTable({ matrix }: Model): boolean {
  return matrix.rows <= MOST_ROWS && matrix.cols <= MOST_COLUMNS;
}

interface Props {
  label: string;
  model: Model;
  /** The index in the original model. */
  originalOf: (place: Place) => number;
  /** That of the rule that removed a row or column of the original. */
  colourOf: (place: Place) => string | undefined;
  onCursor: (cursor: Cursor) => void;
}

/** A small model with its names and numbers. What presolve removed is struck out, in its rule's colour. */
export function MatrixTable({ label, model, originalOf, colourOf, onCursor }: Props): VNode {
  const { start, index, value } = model.matrix;
  const [rows, columns] = (["row", "column"] as const).map((kind) =>
    Array.from(kind === "row" ? model.rowLower : model.cost, (_, own) => {
      const original = originalOf({ kind, index: own });
      return {
        own,
        cursor: { [kind]: original },
        name: nameOf(model, { kind, index: own }),
        colour: colourOf({ kind, index: original }),
      };
    }),
  );
  type Line = (typeof rows)[number];
  const cell = (text: string, ...lines: Line[]): VNode => {
    const colour = lines.find((line) => line.colour)?.colour;
    return (
      <td
        class={colour ? "number removed" : "number"}
        style={{ "--rule": colour }}
        onPointerEnter={() => onCursor(Object.assign({}, ...lines.map(({ cursor }) => cursor)))}
      >
        {text}
      </td>
    );
  };
  const head = ({ name, colour, cursor }: Line, scope: "row" | "col"): VNode => (
    <th
      scope={scope}
      class={`${scope === "col" ? "number" : ""} ${colour ? "removed" : ""}`}
      style={{ "--rule": colour }}
    >
      <button
        type="button"
        aria-describedby="readout"
        onFocus={() => onCursor(cursor)}
        onPointerEnter={() => onCursor(cursor)}
      >
        {name}
      </button>
    </th>
  );
  const entry = (row: number, col: number): string => {
    const place = index.subarray(start[col], start[col + 1]).indexOf(row);
    return place < 0 ? "" : formatNumber(value[start[col] + place], 5);
  };
  const limits = (row: number): string => {
    const [lower, upper] = [model.rowLower[row], model.rowUpper[row]];
    const [from, to] = [formatNumber(lower, 5), formatNumber(upper, 5)];
    if (lower === upper) return `= ${to}`;
    return lower === -Infinity ? `≤ ${to}` : upper === Infinity ? `≥ ${from}` : `${from} to ${to}`;
  };
  const condition = (row: number): string => {
    const indicator = model.indicators?.find((each) => each.row === row);
    return indicator ? ` if ${columns[indicator.column].name} = ${indicator.value}` : "";
  };
  const footer = (title: string, numbers: Float64Array): VNode => (
    <tr class="quiet">
      <th scope="row">{title}</th>
      {columns.map((column) => cell(formatNumber(numbers[column.own], 5), column))}
      <td />
    </tr>
  );
  return (
    <div class="scroller">
      <table class="small-matrix" aria-label={label}>
        <thead>
          <tr>
            <td />
            {columns.map((column) => head(column, "col"))}
            <td />
          </tr>
        </thead>
        <tbody>
          {footer(model.sense, model.cost)}
          {rows.map((row) => (
            <tr key={row.own}>
              {head(row, "row")}
              {columns.map((column) => cell(entry(row.own, column.own), row, column))}
              {cell(limits(row.own) + condition(row.own), row)}
            </tr>
          ))}
          {footer("at least", model.colLower)}
          {footer("at most", model.colUpper)}
        </tbody>
      </table>
    </div>
  );
}
