import { type Model, VariableKind } from "@lp/model";
import { commonDivisor } from "@lp/model/internal";
import { transpose } from "@lp/sparse";

/**
 * The number of which a column's value is a multiple. A continuous column that shares its rows with
 * integers alone, such as a greatest load, rests at an optimum on a bound or on one of those rows.
 */
export function columnSteps(model: Model): (col: number) => number | undefined {
  const { integrality, matrix, colLower, colUpper, rowLower, rowUpper } = model;
  const isInteger = (col: number): boolean =>
    ((integrality?.[col] ?? 0) & VariableKind.integer) > 0;
  let rows: Model["matrix"] | undefined;
  return (col) => {
    if (isInteger(col)) return 1;
    rows ??= transpose(matrix);
    const parts = [colLower[col], colUpper[col]];
    for (let entry = matrix.start[col]; entry < matrix.start[col + 1]; entry++) {
      const [row, pivot] = [matrix.index[entry], matrix.value[entry]];
      if (pivot === 0) continue;
      parts.push(rowLower[row] / pivot, rowUpper[row] / pivot);
      for (let k = rows.start[row]; k < rows.start[row + 1]; k++) {
        if (rows.index[k] === col) continue;
        if (!isInteger(rows.index[k])) return undefined;
        parts.push(rows.value[k] / pivot);
      }
    }
    const finite = parts.filter((part) => Number.isFinite(part) && part !== 0);
    return finite.length === 0 ? 0 : divisorOf(finite);
  };
}

export function divisorOf(values: number[]): number | undefined {
  const divisor = commonDivisor(values);
  return divisor && divisor.numerator / divisor.denominator;
}
