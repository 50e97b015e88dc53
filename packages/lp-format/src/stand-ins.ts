// GLPK and HiGHS read no ranges, and GLPK no constant in the objective. So our writer gives a range's
// upper bound a second row, and the constant a column fixed at 1. It notes each in a comment,
// `STAND-IN ROW r_up FOR r` or `STAND-IN COLUMN one`, by which our reader folds them back.
import type { Model } from "@lp/model";
import { withoutRows } from "@lp/model/internal";

export function foldStandIns(model: Model, comments: string[]): Model {
  const notes = comments
    .filter((comment) => comment.startsWith("STAND-IN "))
    .map((comment) => comment.split(" "));
  const rowNames = model.rowNames ?? [];
  const isStandIn = new Uint8Array(rowNames.length);
  const pairs = new Set(
    notes.filter(([, kind]) => kind === "ROW").map(([, , standIn, , row]) => `${standIn} ${row}`),
  );
  const repeats = pairs.size > 0 ? rowsThatRepeatTheLast(model) : isStandIn;
  for (let row = 1; row < rowNames.length; row++) {
    // If someone has edited the file, the two may have become rows in their own right.
    if (!repeats[row] || !pairs.has(`${rowNames[row]} ${rowNames[row - 1]}`) || isStandIn[row - 1])
      continue;
    model.rowLower[row - 1] = Math.max(model.rowLower[row - 1], model.rowLower[row]);
    model.rowUpper[row - 1] = Math.min(model.rowUpper[row - 1], model.rowUpper[row]);
    isStandIn[row] = 1;
  }
  let kept = 0;
  const newRow = Int32Array.from(isStandIn, (isGone) => (isGone ? -1 : kept++));
  const folded =
    kept === rowNames.length
      ? model
      : { ...withoutRows(model, newRow), rowNames: rowNames.filter((_, row) => !isStandIn[row]) };
  return notes.some(([, kind, name]) => kind === "COLUMN" && name === model.colNames?.at(-1))
    ? withoutConstantColumn(folded)
    : folded;
}

/** Needs columns sorted by row. */
function rowsThatRepeatTheLast({ matrix: { rows, cols, start, index, value } }: Model): Uint8Array {
  const repeats = new Uint8Array(rows + 1).fill(1);
  for (let col = 0; col < cols; col++) {
    for (let k = start[col]; k < start[col + 1]; k++) {
      if (k === start[col] || index[k - 1] !== index[k] - 1 || value[k - 1] !== value[k])
        repeats[index[k]] = 0;
      if (k + 1 === start[col + 1] || index[k + 1] !== index[k] + 1) repeats[index[k] + 1] = 0;
    }
  }
  return repeats;
}

function withoutConstantColumn(model: Model): Model {
  const { matrix, cost, colLower, colUpper, colNames, integrality, sets } = model;
  const last = matrix.cols - 1;
  const isInUse =
    matrix.start[last] < matrix.start[last + 1] ||
    integrality?.[last] ||
    sets?.some(({ columns }) => columns.includes(last));
  if (isInUse || colLower[last] !== 1 || colUpper[last] !== 1) return model;
  return {
    ...model,
    offset: model.offset + cost[last],
    cost: cost.slice(0, last),
    colLower: colLower.slice(0, last),
    colUpper: colUpper.slice(0, last),
    matrix: { ...matrix, cols: last, start: matrix.start.slice(0, last + 1) },
    ...(colNames && { colNames: colNames.slice(0, last) }),
    ...(integrality && { integrality: integrality.slice(0, last) }),
  };
}
