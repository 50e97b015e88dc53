import type { Model } from "@lp/model";
import type { VNode } from "preact";
import { nameOf } from "../wording.js";
import type { Fates } from "./fates.js";
import type { Palette } from "./palette.js";
import type { Cursor } from "./viewport.js";

interface Props {
  model: Model;
  fates: Fates;
  palette: Palette;
  cursor: Cursor;
  canZoom: boolean;
}

/** Says in words what became of the row and the column under the cursor. */
export function Readout({ model, fates, palette, cursor, canZoom }: Props): VNode {
  const lines = (["row", "column"] as const).flatMap((kind) => {
    const index = cursor[kind];
    if (index === undefined) return [];
    const removal = fates.of({ kind, index });
    return (
      <p key={kind}>
        {kind === "row" ? "Row" : "Column"}{" "}
        <b>
          <bdi>{nameOf(model, { kind, index })}</bdi>
        </b>{" "}
        {removal ? (
          <>
            was removed by <Swatch colour={palette.colourOf(removal.rule)} />
            <b>{removal.rule}</b>: {removal.reason}.
          </>
        ) : (
          "stays."
        )}
      </p>
    );
  });
  return (
    <div id="readout" aria-live="polite">
      {lines.length > 0 ? (
        lines
      ) : (
        <p class="quiet">
          Point at a row or column, or search for its name, to see which rule removed it and why.
          {canZoom && " Double-click to zoom, and drag to move."}
        </p>
      )}
    </div>
  );
}

export function Swatch({ colour }: { colour: string }): VNode {
  return <span class="swatch" style={{ background: colour }} />;
}
