import type { Model, Place } from "@lp/model";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { findByName } from "../search.js";
import { formatCount } from "../wording.js";

/** Goes to the first row or column that matches as one types, and to the next with Enter. */
export function NameSearch({
  model,
  onFind,
}: {
  model: Model;
  onFind: (place: Place | undefined) => void;
}): VNode {
  const [found, setFound] = useState<{ matches: Place[]; position: number }>();
  const show = (matches: Place[] | undefined, position: number): void => {
    setFound(matches && { matches, position });
    onFind(matches?.[position]);
  };
  const count = found?.matches.length ?? 0;
  return (
    <>
      <input
        type="search"
        aria-label="Find a row or column"
        placeholder="Find a row or column"
        onInput={({ currentTarget: { value } }) =>
          show(value.trim() ? findByName(model, ["row", "column"], value) : undefined, 0)
        }
        onKeyDown={({ key, shiftKey }) => {
          if (key === "Enter" && found && count > 0)
            show(found.matches, (found.position + (shiftKey ? count - 1 : 1)) % count);
        }}
      />
      <span class="quiet" aria-live="polite">
        {found && count === 0 && "No such name"}
        {found && count > 1 && `${found.position + 1} of ${formatCount(count)}; Enter for the next`}
      </span>
    </>
  );
}
