// Between the engine's basis and the public one. A logical is minus its row's activity, so its
// lower bound is the row's upper.
import { type Basis, BasisStatus } from "@lp/model";
import { FALL, FREE, NONE, RISE, STILL } from "./simplex-basis.js";
import type { SimplexState } from "./simplex-state.js";

export function exportBasis({ program, basis }: SimplexState): Basis {
  const { rows, cols } = program;
  const status = new Uint8Array(rows + cols);
  for (let variable = 0; variable < status.length; variable++) {
    const direction = basis.direction[variable];
    if (basis.slotOf[variable] !== NONE) status[variable] = BasisStatus.basic;
    else if (direction === FREE) status[variable] = BasisStatus.freeAtZero;
    else if (direction !== STILL && (direction === FALL) === variable < cols)
      status[variable] = BasisStatus.atUpper;
  }
  return { colStatus: status.slice(0, cols), rowStatus: status.slice(cols) };
}

/** Takes any statuses: basic variables beyond the number of rows rest, and logicals fill a lack. */
export function importBasis(
  { program, basis }: SimplexState,
  { colStatus, rowStatus }: Basis,
): void {
  const { rows, cols } = program;
  const basic: number[] = [];
  for (let row = 0; row < rows; row++)
    if (rowStatus[row] === BasisStatus.basic) basic.push(cols + row);
  for (let col = 0; col < cols && basic.length < rows; col++) {
    if (colStatus[col] === BasisStatus.basic) basic.push(col);
  }
  for (let row = 0; basic.length < rows; row++)
    if (rowStatus[row] !== BasisStatus.basic) basic.push(cols + row);
  basis.assign(basic);
  for (let variable = 0; variable < rows + cols; variable++) {
    if (basis.slotOf[variable] !== NONE) continue;
    const falls =
      variable < cols
        ? colStatus[variable] === BasisStatus.atUpper
        : rowStatus[variable - cols] === BasisStatus.atLower;
    basis.setDirection(variable, falls ? FALL : RISE);
  }
}
