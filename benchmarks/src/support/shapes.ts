// Models of any size in the shapes on which a careless presolver takes quadratic time.
import type { Model } from "@lp/model";
import { transpose } from "@lp/sparse";

type Row = [lower: number, entries: [col: number, value: number][], upper: number];

function build(cols: number, rows: Row[], cost: (col: number) => number, upper: number): Model {
  const start = new Int32Array(rows.length + 1);
  rows.forEach(([, entries], row) => {
    start[row + 1] = start[row] + entries.length;
  });
  const entries = rows.flatMap(([, rowEntries]) => rowEntries);
  const [index, value] = [
    Int32Array.from(entries, ([col]) => col),
    Float64Array.from(entries, ([, entry]) => entry),
  ];
  return {
    sense: "minimize",
    offset: 0,
    cost: Float64Array.from({ length: cols }, (_, col) => cost(col)),
    colLower: new Float64Array(cols),
    colUpper: new Float64Array(cols).fill(upper),
    rowLower: Float64Array.from(rows, (row) => row[0]),
    rowUpper: Float64Array.from(rows, (row) => row[2]),
    matrix: transpose({ rows: cols, cols: rows.length, start, index, value }),
  };
}

function times<Item>(length: number, make: (k: number) => Item): Item[] {
  return Array.from({ length }, (_, k) => make(k));
}

const denseRow = (size: number): Row => [
  -Infinity,
  times(size, (col) => [col, 1 + (col % 7)]),
  4 * size,
];
const gain = (col: number): number => -1 - (col % 5);

export const SHAPES: Record<string, (size: number) => Model> = {
  // Each column is bounded by a row of its own, and every third is a slack of the dense row.
  "one dense row": (size) =>
    build(
      size,
      [denseRow(size), ...times(size, (k): Row => [-Infinity, [[k, 1]], 1 + (k % 3)])],
      (col) => (col % 3 ? gain(col) : 0),
      Infinity,
    ),
  // Each equation hands a tighter bound to the shared column.
  "one dense column": (size) =>
    build(
      size + 1,
      times(
        size,
        (k): Row => [
          2 * size - k,
          [
            [k, 1],
            [size, 1],
          ],
          2 * size - k,
        ],
      ),
      gain,
      Infinity,
    ),
  // Each link also has a row of its own and is in the dense row, so the merged column grows long.
  "chain of doubletons": (size) =>
    build(
      2 * size,
      [
        ...times(
          size - 1,
          (k): Row => [
            0,
            [
              [k, 1],
              [k + 1, -1],
            ],
            0,
          ],
        ),
        ...times(
          size,
          (k): Row => [
            -Infinity,
            [
              [k, 1],
              [size + k, 2],
              [size + ((k + 1) % size), 3],
            ],
            10,
          ],
        ),
        denseRow(size),
      ],
      gain,
      5,
    ),
  "parallel rows": (size) =>
    build(
      8,
      times(
        size,
        (k): Row => [
          -Infinity,
          times(8, (col) => [col, (1 + k) * (1 + ((col + k) % 4))]),
          (1 + k) * (20 + (k % 11)),
        ],
      ),
      gain,
      9,
    ),
  // Fixing each column makes the next row a singleton; the rows come in the worst order.
  "cascade of singletons": (size) =>
    build(
      size,
      [
        ...times(
          size - 1,
          (k): Row => [
            2,
            [
              [k, 1],
              [k + 1, 1],
            ],
            2,
          ],
        ),
        [1, [[size - 1, 1]], 1],
        denseRow(size),
      ],
      gain,
      5,
    ),
};
