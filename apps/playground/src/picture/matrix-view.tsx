import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { drawMatrix, type Scene, STRIP } from "./draw-matrix.js";
import type { Axis, Cursor } from "./viewport.js";

interface Props {
  label: string;
  scene: Scene;
  cursor: Cursor;
  /** `isStep`: by a key, so the view should follow. */
  onCursor: (cursor: Cursor, isStep: boolean) => void;
  onZoom: (factor: number) => void;
  /** By shares of the picture's height and width. */
  onPan: (down: number, across: number) => void;
}

const STEPS = new Map([
  ["ArrowUp", [-1, 0]],
  ["ArrowDown", [1, 0]],
  ["ArrowLeft", [0, -1]],
  ["ArrowRight", [0, 1]],
]);
const ZOOMS = new Map([
  ["+", 2],
  ["=", 2],
  ["-", 0.5],
]);

/** One matrix. The cursor lies over the canvas, so that pointing draws nothing again. */
export function MatrixView({ label, scene, cursor, onCursor, onZoom, onPan }: Props): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const dragged = useRef<PointerEvent | undefined>(undefined);
  const { rows, columns } = scene;
  useLayoutEffect(() => {
    const element = canvas.current as HTMLCanvasElement;
    // An observer also reports the size with which it starts.
    const observer = new ResizeObserver(() => drawMatrix(element, scene));
    observer.observe(element);
    return () => observer.disconnect();
  }, [scene]);

  function point(event: PointerEvent): void {
    const { left, top, width, height } = (
      canvas.current as HTMLCanvasElement
    ).getBoundingClientRect();
    const last = dragged.current;
    dragged.current = event.buttons === 1 ? event : undefined;
    if (last && dragged.current && event.type === "pointermove")
      onPan((last.clientY - event.clientY) / height, (last.clientX - event.clientX) / width);
    const down = (event.clientY - top - STRIP) / (height - STRIP);
    const across = (event.clientX - left - STRIP) / (width - STRIP);
    const [row, column] = [rows.at(down), columns.at(across)];
    // A strip stands for a row or a column alone.
    if (row !== undefined && column !== undefined)
      onCursor({ row: down < 0 ? undefined : row, column: across < 0 ? undefined : column }, false);
  }

  function press(event: KeyboardEvent): void {
    const [step, zoom] = [STEPS.get(event.key), ZOOMS.get(event.key)];
    if (event.ctrlKey || event.metaKey || event.altKey || !(step || zoom)) return;
    event.preventDefault();
    if (zoom) onZoom(zoom);
    const stride = event.shiftKey ? 10 : 1;
    if (step)
      onCursor(
        {
          row: rows.step(cursor.row, stride * step[0]),
          column: columns.step(cursor.column, stride * step[1]),
        },
        true,
      );
  }

  const band = (
    axis: Axis,
    index: number | undefined,
    start: string,
    size: string,
  ): VNode | undefined => {
    const share = axis.shareOf(index);
    return share === undefined ? undefined : (
      <div style={{ [start]: `${100 * share}%`, [size]: `${100 / axis.span}%` }} />
    );
  };
  return (
    <div
      class={rows.span < rows.count || columns.span < columns.count ? "matrix zoomed" : "matrix"}
    >
      <canvas
        ref={canvas}
        tabIndex={0}
        aria-label={`${label}. Arrow keys move through rows and columns; plus and minus zoom.`}
        aria-describedby="readout"
        onPointerDown={point}
        onPointerMove={point}
        onDblClick={() => onZoom(2)}
        onKeyDown={press}
      />
      <div class="cursor" style={{ top: `${STRIP}px`, left: `${STRIP}px` }}>
        {band(rows, cursor.row, "top", "height")}
        {band(columns, cursor.column, "left", "width")}
      </div>
    </div>
  );
}
