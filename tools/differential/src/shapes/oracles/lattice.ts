/** The numbers `base + k × step` for whole k. The step is 0 or more. */
export interface Progression {
  base: bigint;
  step: bigint;
}

/**
 * The values of `form` on the whole solutions of `rows × x = sides`, or undefined if there are none.
 * Euclid's algorithm on the columns, which keeps the lattice, leaves one new unknown in each row.
 */
export function valuesOnLattice(
  rows: readonly (readonly bigint[])[],
  sides: readonly bigint[],
  form: readonly bigint[],
): Progression | undefined {
  const columns = form.map((entry, col) => [...rows.map((row) => row[col]), entry]);
  let reached = [...sides, 0n].map(() => 0n);
  for (const [row, side] of sides.entries()) {
    const pivot = takePivot(columns, row);
    const missing = side - reached[row];
    if (pivot ? missing % pivot[row] !== 0n : missing !== 0n) return undefined;
    if (pivot) reached = reached.map((value, k) => value + (missing / pivot[row]) * pivot[k]);
  }
  const step = takePivot(columns, rows.length)?.[rows.length] ?? 0n;
  return { base: reached[rows.length], step: step < 0n ? -step : step };
}

/** Clears the row in all columns but one, which it removes and returns. */
function takePivot(columns: bigint[][], row: number): bigint[] | undefined {
  for (let col = 1; col < columns.length; col++) {
    while (columns[col][row] !== 0n) {
      const [first, other] = [columns[0], columns[col]];
      const quotient = first[row] / other[row];
      columns[0] = other;
      columns[col] = first.map((entry, k) => entry - quotient * other[k]);
    }
  }
  return columns[0]?.[row] ? columns.shift() : undefined;
}
