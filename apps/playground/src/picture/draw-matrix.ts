import type { Model } from "@lp/model";
import type { RuleName } from "@lp/postsolve";
import type { Theme } from "../theme.js";
import type { Fates } from "./fates.js";
import { mix } from "./palette.js";
import type { Axis } from "./viewport.js";

/** The width of the strips that show each row's and column's rule, in CSS pixels. */
export const STRIP = 10;
const LEAST_DOT = 2;
/** How far a removed row's band is from the rule's colour towards the paper's. */
const BAND_FADE = 0.82;

export interface Scene {
  matrix: Model["matrix"];
  rows: Axis;
  columns: Axis;
  theme: Theme;
  /** Given for the original model. A rule without a colour is shown as if it had removed nothing. */
  marks?: { fates: Fates; colours: Map<RuleName, string> };
}

/** Writes pixels directly, in time linear in their number and that of the entries in view. */
export function drawMatrix(canvas: HTMLCanvasElement, scene: Scene): void {
  const { matrix, rows, columns, theme, marks } = scene;
  const width = Math.round(canvas.clientWidth * devicePixelRatio);
  const height = Math.round(canvas.clientHeight * devicePixelRatio);
  const strip = Math.round(STRIP * devicePixelRatio);
  if (Math.min(width, height) <= strip) return;
  const image = new ImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer);
  const [across, down] = [(width - strip) / columns.span, (height - strip) / rows.span];
  const rowOrder = marks?.fates.order.row ?? new Int32Array(matrix.rows);
  const columnOrder = marks?.fates.order.column ?? new Int32Array(matrix.cols);
  const solid = shades(scene, 0, theme.ink);
  const faint = shades(scene, BAND_FADE, theme.paper);
  const edge = shades(scene, 0, theme.line);

  // An entry, like a place where two bands cross, belongs to whichever of its row and column went first.
  const orderAt = (axis: Axis, order: Int32Array, size: number, scale: number): Int32Array =>
    Int32Array.from({ length: size }, (_, pixel) =>
      pixel < strip
        ? edge.length
        : (order[Math.floor(axis.first + (pixel - strip + 0.5) / scale)] ?? -1),
    );
  const orderAtX = orderAt(columns, columnOrder, width, across);
  const orderAtY = orderAt(rows, rowOrder, height, down);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const order = Math.min(orderAtX[x], orderAtY[y]);
      if (order >= 0 && order < edge.length)
        pixels[y * width + x] = (x < strip || y < strip ? edge : faint)[order];
    }
  }

  const dot = (scale: number): number =>
    Math.max(LEAST_DOT * devicePixelRatio, scale > 5 ? scale - 1 : scale);
  const [dotWidth, dotHeight] = [Math.round(dot(across)), Math.round(dot(down))];
  const lastColumn = Math.min(matrix.cols, columns.first + columns.span);
  for (let col = Math.floor(columns.first); col < lastColumn; col++) {
    const left = strip + Math.round((col - columns.first) * across);
    const [from, to] = [
      Math.max(strip, Math.min(width - dotWidth, left)),
      Math.min(width, left + dotWidth),
    ];
    for (let k = matrix.start[col]; k < matrix.start[col + 1]; k++) {
      const row = matrix.index[k];
      if (row >= rows.first + rows.span) continue;
      const top = strip + Math.round((row - rows.first) * down);
      const colour = solid[Math.min(rowOrder[row], columnOrder[col])];
      for (
        let y = Math.max(strip, Math.min(height - 1, top));
        y < Math.min(height, top + dotHeight);
        y++
      )
        for (let x = from; x < to; x++) pixels[y * width + x] = colour;
    }
  }
  [canvas.width, canvas.height] = [width, height];
  canvas.getContext("2d")?.putImageData(image, 0, 0);
}

/** A pixel for each removal, and a last one for what stayed. */
function shades({ marks, theme }: Scene, fade: number, kept: string): Uint32Array {
  const byRule = new Map(
    [...(marks?.colours ?? [])].map(([rule, colour]) => [
      rule,
      pixelOf(mix(colour, theme.paper, fade)),
    ]),
  );
  const removals = marks?.fates.removals ?? [];
  const table = new Uint32Array(removals.length + 1).fill(pixelOf(kept));
  for (let k = 0; k < removals.length; k++) table[k] = byRule.get(removals[k].rule) ?? table[k];
  return table;
}

function pixelOf(colour: string): number {
  const channels = [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
  return new Uint32Array(Uint8Array.from([...channels, 255]).buffer)[0];
}
