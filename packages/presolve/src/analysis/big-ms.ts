import { type Indicator, type Model, VariableKind } from "@lp/model";
import { relaxationOf, withRows } from "@lp/model/internal";
import { transpose } from "@lp/sparse";
import { LARGEST_BIG_M } from "../tolerances.js";
import { linesOf } from "./constraints.js";
import { Domain } from "./domain.js";

/**
 * Makes an ordinary row of each that has an indicator, one limit, and a bounded activity:
 * a·x ≤ u if z = 1 becomes a·x + M z ≤ u + M, where M is the most that a·x can exceed u by. The bounds
 * are those that the other rows imply, and `cutoff` on the objective of a minimization. Rows and columns
 * keep their places, and every feasible point within the cutoff stays feasible.
 */
export function withBigMs(model: Model, cutoff: number = Infinity): Model {
  if (!model.indicators?.length) return model;
  const { lower, upper } = impliedBounds(model, cutoff);
  const rows = transpose(model.matrix);
  const [rowLower, rowUpper] = [model.rowLower.slice(), model.rowUpper.slice()];
  const bigMs = new Map<number, [column: number, coefficient: number]>();
  const convert = ({ row, column, value }: Indicator): boolean => {
    if (lower[column] === value && upper[column] === value) return true;
    if (lower[column] === upper[column]) [rowLower[row], rowUpper[row]] = [-Infinity, Infinity];
    const [hasLower, hasUpper] = [rowLower[row] > -Infinity, rowUpper[row] < Infinity];
    if (hasLower === hasUpper) return !hasLower;
    const [sign, limits] = hasUpper ? [1, rowUpper] : [-1, rowLower];
    let excess = -sign * limits[row];
    for (let k = rows.start[row]; k < rows.start[row + 1]; k++) {
      const coefficient = sign * rows.value[k];
      if (coefficient !== 0)
        excess += coefficient * (coefficient > 0 ? upper : lower)[rows.index[k]];
    }
    if (!(excess <= LARGEST_BIG_M)) return false;
    if (excess <= 0) return true;
    if (value) limits[row] += sign * excess;
    bigMs.set(row, [column, (value ? sign : -sign) * excess]);
    return true;
  };
  const indicators = model.indicators.filter((indicator) => !convert(indicator));
  return { ...model, matrix: transpose(withEntries(rows, bigMs)), rowLower, rowUpper, indicators };
}

function impliedBounds(model: Model, cutoff: number): Record<"lower" | "upper", Float64Array> {
  const { cost, integrality = new Uint8Array(cost.length) } = model;
  const index = Int32Array.from(cost.keys());
  const { matrix, rowLower, rowUpper, colLower, colUpper } = withRows(relaxationOf(model), [
    { index, value: cost, lower: -Infinity, upper: cutoff - model.offset },
  ]);
  const isInteger = integrality.map((kind) => kind & VariableKind.integer);
  const constraints = {
    rows: linesOf(transpose(matrix)),
    columns: linesOf(matrix),
    rowLower,
    rowUpper,
    isInteger,
  };
  const domain = new Domain(constraints, colLower, colUpper);
  return domain.propagate() ? domain : { lower: colLower, upper: colUpper };
}

/** Adds to one entry of each of some lines. */
function withEntries(
  lines: Model["matrix"],
  added: Map<number, [number, number]>,
): Model["matrix"] {
  const start = new Int32Array(lines.cols + 1);
  const index = new Int32Array(lines.index.length + added.size);
  const value = new Float64Array(index.length);
  for (let line = 0, used = 0; line < lines.cols; line++) {
    let [place, amount] = added.get(line) ?? [-1, 0];
    for (let k = lines.start[line]; k < lines.start[line + 1]; k++) {
      if (lines.index[k] === place) amount += lines.value[k];
      else {
        index[used] = lines.index[k];
        value[used++] = lines.value[k];
      }
    }
    if (amount !== 0) [index[used], value[used++]] = [place, amount];
    start[line + 1] = used;
  }
  return { ...lines, start, index, value };
}
