import type { Model, Place } from "@lp/model";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { findByName } from "../search.js";
import { formatCount, formatNumber, nameOf } from "../wording.js";

const PAGE_LENGTH = 10;

interface Props {
  title: string;
  model: Model;
  kind: Place["kind"];
  /** By heading. One without data is left out. */
  columns: Record<string, Float64Array | undefined>;
}

export function ValueTable({ title, model, kind, columns }: Props): VNode {
  const [{ query, page }, setShown] = useState({ query: "", page: 0 });
  const matches = useMemo(() => findByName(model, [kind], query), [model, kind, query]);
  const present = Object.entries(columns).filter(
    (entry): entry is [string, Float64Array] => entry[1] !== undefined,
  );
  const [first, end] = [page * PAGE_LENGTH, Math.min(matches.length, (page + 1) * PAGE_LENGTH)];
  const turn = (label: string, by: number, isPossible: boolean): VNode => (
    <button
      type="button"
      aria-disabled={!isPossible}
      onClick={() => isPossible && setShown({ query, page: page + by })}
    >
      {label}
    </button>
  );
  return (
    <div id={title.toLowerCase()} class="values">
      <div class="toolbar">
        <h3>{title}</h3>
        <input
          type="search"
          aria-label={`Search the ${title.toLowerCase()}`}
          placeholder="Search"
          onInput={({ currentTarget }) => setShown({ query: currentTarget.value, page: 0 })}
        />
      </div>
      <table aria-label={title}>
        <thead>
          <tr>
            <th>Name</th>
            {present.map(([heading]) => (
              <th key={heading} class={`number ${heading.toLowerCase()}`}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {matches.slice(first, end).map((place) => (
            <tr key={place.index}>
              <th scope="row">{nameOf(model, place)}</th>
              {present.map(([heading, values]) => (
                <td key={heading} class={`number ${heading.toLowerCase()}`}>
                  {formatNumber(values[place.index], 7)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <div class="toolbar">
        {turn("Previous", -1, page > 0)}
        {turn("Next", 1, end < matches.length)}
        <span class="quiet" aria-live="polite">
          {end === 0
            ? "None"
            : `${formatCount(first + 1)} to ${formatCount(end)} of ${formatCount(matches.length)}`}
        </span>
      </div>
    </div>
  );
}
