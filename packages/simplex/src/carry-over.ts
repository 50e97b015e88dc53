import { SparseVector } from "@lp/sparse";
import type { SimplexDriver } from "./simplex-driver.js";
import { NONE } from "./state/simplex-basis.js";

/**
 * Gives a driver for the same columns the basis and edge weights of another. `newRow` holds each old
 * row's new number, or −1 if it is gone, which needs its logical basic. New rows come last, basic.
 */
export function carryOver(from: SimplexDriver, to: SimplexDriver, newRow: Int32Array): void {
  const { cols, variables } = from.state.program;
  const { basic: oldBasic, direction, slotOf } = from.state.basis;
  const renumbered = (variable: number): number => {
    if (variable < cols) return variable;
    return newRow[variable - cols] < 0 ? NONE : cols + newRow[variable - cols];
  };
  const basic = to.state.basis.basic.slice();
  for (let slot = 0, newSlot = 0; slot < oldBasic.length; slot++) {
    if (renumbered(oldBasic[slot]) === NONE) continue;
    to.dual.weights.weight[newSlot] = from.dual.weights.weight[slot];
    basic[newSlot++] = renumbered(oldBasic[slot]);
  }
  to.state.basis.assign(basic);
  for (let variable = 0; variable < variables; variable++) {
    if (slotOf[variable] === NONE)
      to.state.basis.setDirection(renumbered(variable), direction[variable]);
  }
  to.state.tolerance = from.state.tolerance;
}

/** Borders the factors, which are still those of the first `oldRows` rows, with the other rows. */
export function extendFactors({ state: { program, basis } }: SimplexDriver, oldRows: number): void {
  const { start, index, value } = basis.movableRows;
  const entries = new SparseVector(program.rows);
  for (let row = oldRows; row < program.rows; row++) {
    entries.clear();
    for (let k = start[row]; k < start[row + 1]; k++) {
      if (basis.slotOf[index[k]] !== NONE) entries.add(basis.slotOf[index[k]], value[k]);
    }
    basis.factorization.appendRow(entries);
  }
  basis.isFactorized = true;
}
