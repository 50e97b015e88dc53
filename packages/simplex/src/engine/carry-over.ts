import { NONE } from "../state/simplex-basis.js";
import type { LoadedModel } from "./loaded-model.js";

/**
 * Gives a model with the same columns the basis and edge weights of another. `newRow` holds each old
 * row's new number, or −1 if it is gone, which needs its logical basic. New rows come last, basic.
 */
export function carryOver(from: LoadedModel, to: LoadedModel, newRow: Int32Array): void {
  const { cols, variables } = from.program;
  const { basic: oldBasic, direction, slotOf } = from.state.basis;
  const [oldWeight, weight] = [from.dual.weights.weight, to.dual.weights.weight];
  const { basis } = to.state;
  const { basic } = basis;
  const renumbered = (variable: number): number => {
    if (variable < cols) return variable;
    return newRow[variable - cols] < 0 ? NONE : cols + newRow[variable - cols];
  };
  basis.vacate();
  for (let slot = 0, newSlot = 0; slot < oldBasic.length; slot++) {
    if (renumbered(oldBasic[slot]) === NONE) continue;
    weight[newSlot] = oldWeight[slot];
    basic[newSlot++] = renumbered(oldBasic[slot]);
  }
  basis.claimSlots();
  for (let variable = 0; variable < variables; variable++) {
    if (slotOf[variable] === NONE) basis.setDirection(renumbered(variable), direction[variable]);
  }
  to.state.tolerance = from.state.tolerance;
}
