import type { Model, Place } from "@lp/model";
import type { RuleName } from "@lp/postsolve";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { ConflictList } from "../result/conflict-list.js";
import type { Reducing } from "../rules/use-reduction.js";
import { useTheme } from "../theme.js";
import { describeSize, formatCount } from "../wording.js";
import type { Scene } from "./draw-matrix.js";
import { Fates } from "./fates.js";
import { MatrixTable, suitsTable } from "./matrix-table.js";
import { MatrixView } from "./matrix-view.js";
import { NameSearch } from "./name-search.js";
import { Palette } from "./palette.js";
import { Readout, Swatch } from "./readout.js";
import { Axis, type Cursor, FEWEST_IN_VIEW, type Viewport } from "./viewport.js";

export function PicturePanel({
  model,
  reduction,
  error,
  isCurrent,
}: Reducing & { model: Model }): VNode {
  const { rows, cols, start } = model.matrix;
  const theme = useTheme();
  const [palette] = useState(() => new Palette());
  const [cursor, setCursor] = useState<Cursor>({});
  const [view, setView] = useState<Viewport>({ zoom: 1, row: rows / 2, column: cols / 2 });
  const [chosenRule, setChosenRule] = useState<RuleName>();
  const fates = useMemo(() => new Fates(model, reduction?.removals ?? []), [model, reduction]);
  const soleRule = fates.counts.find(([rule]) => rule === chosenRule)?.[0];

  const before = useMemo((): Scene => {
    const colours = new Map(fates.counts.map(([rule]) => [rule, palette.colourOf(rule)]));
    for (const rule of colours.keys()) if (soleRule && rule !== soleRule) colours.delete(rule);
    const axes = {
      rows: new Axis(rows, view.zoom, view.row),
      columns: new Axis(cols, view.zoom, view.column),
    };
    return { matrix: model.matrix, ...axes, theme, marks: { fates, colours } };
  }, [model, fates, view, theme, soleRule]);
  const after = useMemo((): Scene | undefined => {
    if (reduction?.status !== "reduced") return undefined;
    const { originalRow, originalCol } = reduction.log;
    const axes = {
      rows: new Axis(rows, view.zoom, view.row, originalRow),
      columns: new Axis(cols, view.zoom, view.column, originalCol),
    };
    return { matrix: reduction.model.matrix, ...axes, theme };
  }, [reduction, view, theme]);

  const deepestZoom = Math.max(rows, cols) / FEWEST_IN_VIEW;
  const centredOn = ({ row, column }: Cursor): Viewport => ({
    ...view,
    row: row ?? view.row,
    column: column ?? view.column,
  });
  const zoom = (factor: number): void => {
    if (factor < 1 || view.zoom < deepestZoom)
      setView({ ...centredOn(cursor), zoom: Math.max(1, view.zoom * factor) });
  };
  const moveCursor = (to: Cursor, isStep: boolean): void => {
    setCursor(to);
    if (isStep && view.zoom > 1) setView(centredOn(to));
  };
  const pan = (down: number, across: number): void => {
    const moved = ({ first, span }: Axis, share: number): number => first + span * (0.5 + share);
    if (view.zoom > 1)
      setView({ ...view, row: moved(before.rows, down), column: moved(before.columns, across) });
  };
  const controls = { cursor, onCursor: moveCursor, onZoom: zoom, onPan: pan };
  const isSmall = suitsTable(model);
  const colourOf = (place: Place): string | undefined => {
    const rule = fates.of(place)?.rule;
    return rule && before.marks?.colours.get(rule);
  };
  const [beforeLabel, afterLabel] = ["before", "after"].map(
    (when) => `The matrix ${when} presolve`,
  );
  const afterView = (): VNode => {
    if (reduction?.conflict) return <ConflictList {...reduction.conflict} />;
    if (reduction?.status !== "reduced" || !after || after.matrix.cols + after.matrix.rows === 0)
      return (
        <p class={isSmall ? "note" : "matrix note"}>
          {error ? `Presolve failed: ${error}` : inPlaceOfPicture(reduction)}
        </p>
      );
    if (!isSmall) return <MatrixView label={afterLabel} scene={after} {...controls} />;
    const { originalRow, originalCol } = reduction.log;
    const originalOf = ({ kind, index }: Place): number =>
      (kind === "row" ? originalRow : originalCol)[index];
    return (
      <MatrixTable
        label={afterLabel}
        model={reduction.model}
        originalOf={originalOf}
        colourOf={colourOf}
        onCursor={setCursor}
      />
    );
  };

  return (
    <section id="picture" aria-labelledby="picture-title" aria-busy={!isCurrent}>
      <div class="toolbar">
        <h2 id="picture-title">Matrix</h2>
        <NameSearch
          model={model}
          onFind={(place) => moveCursor(place ? { [place.kind]: place.index } : {}, true)}
        />
        <span class="zoom" hidden={isSmall}>
          <button
            type="button"
            aria-label="Zoom out"
            aria-disabled={view.zoom === 1}
            onClick={() => zoom(0.5)}
          >
            −
          </button>
          <output aria-label="Zoom">{view.zoom}×</output>
          <button
            type="button"
            aria-label="Zoom in"
            aria-disabled={view.zoom >= deepestZoom}
            onClick={() => zoom(2)}
          >
            +
          </button>
        </span>
      </div>
      <div class={isSmall ? "pair of-tables" : "pair"}>
        <figure id="before">
          <figcaption>
            <b>Before</b> {describeSize({ rows, cols, nonzeros: start[cols] })}
          </figcaption>
          {isSmall ? (
            <MatrixTable
              label={beforeLabel}
              model={model}
              originalOf={({ index }) => index}
              colourOf={colourOf}
              onCursor={setCursor}
            />
          ) : (
            <MatrixView label={beforeLabel} scene={before} {...controls} />
          )}
        </figure>
        <figure id="after">
          <figcaption>
            <b>After</b> {after && reduction && describeSize(reduction.stats.after)}
          </figcaption>
          {afterView()}
        </figure>
      </div>
      <fieldset class="legend" aria-label="Colours. Press a rule to show it alone.">
        <span>
          <Swatch colour={theme.ink} />
          {soleRule ? "all others" : "stays"}
        </span>
        {fates.counts.map(([rule, count]) => (
          <button
            key={rule}
            type="button"
            title="Show this rule alone"
            aria-pressed={rule === soleRule}
            onClick={() => setChosenRule(rule === soleRule ? undefined : rule)}
          >
            <Swatch colour={palette.colourOf(rule)} />
            {rule} <span class="quiet">{formatCount(count)}</span>
          </button>
        ))}
      </fieldset>
      <Readout model={model} fates={fates} palette={palette} cursor={cursor} canZoom={!isSmall} />
    </section>
  );
}

function inPlaceOfPicture(reduction: Reducing["reduction"]): string {
  if (!reduction) return "Presolving…";
  if (reduction.status === "reduced") return "Nothing is left: presolve alone solves this model.";
  return `Presolve found the model ${reduction.status.replaceAll("-", " ")}: ${reduction.reason}.`;
}
