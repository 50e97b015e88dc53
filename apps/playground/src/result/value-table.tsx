import type { Model, Place } from "@lp/model";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { findByName } from "../search.js";
import { formatCount, formatNumber, nameOf } from "../wording.js";

const PAGE_LENGTH = 50;
/** A table with more lines opens with its filter on. */
const SHORT_TABLE = 12;
const NAME = "Name";
const BY_NAME = new Intl.Collator("en", { numeric: true });

interface Props {
  title: string;
  model: Model;
  kind: Place["kind"];
  /** By heading: the values, or the two ends of a range. One without data is left out. */
  columns: Record<string, Float64Array[] | undefined>;
  filter: { label: string; keeps: (index: number) => boolean };
  /** What follows a name. */
  remark?: (index: number) => string;
}

interface View {
  query: string;
  isFiltered: boolean;
  order?: { heading: string; sign: number };
  page: number;
}

export function ValueTable({ title, model, kind, columns, filter, remark }: Props): VNode {
  const isLong = (kind === "row" ? model.matrix.rows : model.matrix.cols) > SHORT_TABLE;
  const [view, setView] = useState<View>({ query: "", isFiltered: isLong, page: 0 });
  const { query, isFiltered, order, page } = view;
  const change = (part: Partial<View>): void => setView({ ...view, page: 0, ...part });
  const present = Object.entries(columns).filter(
    (entry): entry is [string, Float64Array[]] => entry[1] !== undefined,
  );
  const matches = useMemo(() => {
    const found = findByName(model, [kind], query).filter(
      ({ index }) => !isFiltered || filter.keeps(index),
    );
    if (!order) return found;
    const [values] = columns[order.heading] ?? [];
    const compare = (one: Place, other: Place): number =>
      values
        ? values[one.index] - values[other.index] || 0
        : BY_NAME.compare(nameOf(model, one), nameOf(model, other));
    return found.sort((one, other) => order.sign * compare(one, other));
  }, [model, query, isFiltered, order]);
  const [first, end] = [page * PAGE_LENGTH, Math.min(matches.length, (page + 1) * PAGE_LENGTH)];

  const head = (heading: string): VNode => {
    const sign = order?.heading === heading ? order.sign : 0;
    const next = sign === 0 ? (heading === NAME ? 1 : -1) : -sign;
    return (
      <th
        key={heading}
        class={heading === NAME ? "" : "number"}
        aria-sort={(["descending", undefined, "ascending"] as const)[sign + 1]}
      >
        <button type="button" onClick={() => change({ order: { heading, sign: next } })}>
          {heading}
        </button>
      </th>
    );
  };
  const turn = (label: string, by: number, isPossible: boolean): VNode => (
    <button
      type="button"
      aria-disabled={!isPossible}
      onClick={() => isPossible && change({ page: page + by })}
    >
      {label}
    </button>
  );
  const cell = (ends: Float64Array[], index: number): string =>
    ends.some((values) => Number.isNaN(values[index]))
      ? ""
      : ends.map((values) => formatNumber(values[index], 6)).join(" to ");
  return (
    <div id={title.toLowerCase()} class="values">
      <div class="toolbar">
        <h3>{title}</h3>
        <label>
          <input
            type="checkbox"
            checked={isFiltered}
            onChange={({ currentTarget }) => change({ isFiltered: currentTarget.checked })}
          />{" "}
          {filter.label}
        </label>
        <input
          type="search"
          aria-label={`Search the ${title.toLowerCase()}`}
          placeholder="Search"
          onInput={({ currentTarget }) => change({ query: currentTarget.value })}
        />
      </div>
      <div class="scroller">
        <table aria-label={title}>
          <thead>
            <tr>{[NAME, ...present.map(([heading]) => heading)].map(head)}</tr>
          </thead>
          <tbody>
            {matches.slice(first, end).map((place) => (
              <tr key={place.index}>
                <th scope="row">
                  <bdi>{nameOf(model, place)}</bdi>
                  {remark?.(place.index)}
                </th>
                {present.map(([heading, ends]) => (
                  <td key={heading} class="number">
                    {ends.length === 1 && heading === "Value"
                      ? formatNumber(ends[0][place.index])
                      : cell(ends, place.index)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div class="toolbar">
        {matches.length > PAGE_LENGTH && [
          turn("Previous", -1, page > 0),
          turn("Next", 1, end < matches.length),
        ]}
        <span class="quiet" aria-live="polite">
          {end === 0
            ? "None"
            : isLong &&
              `${formatCount(first + 1)} to ${formatCount(end)} of ${formatCount(matches.length)}`}
        </span>
      </div>
    </div>
  );
}
