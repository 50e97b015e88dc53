import { VariableKind } from "../data/model.js";
import { addOwnColumn, closeOwnRow, DOWN, type Formula, UP } from "./definition.js";
import { addLinear, type Linear, valueOfLinear } from "./linear.js";

/**
 * The greatest of the operands, or with the sign −1 the least. Rows keep a maximum from falling below
 * any operand. Only if it is pushed up do binaries pick an operand that it may not exceed.
 */
export function extremum(sign: 1 | -1, operands: Linear[], text: () => string): Formula {
  return {
    text,
    evaluate: (colValue) =>
      sign *
      operands.reduce(
        (most, operand) => Math.max(most, sign * valueOfLinear(operand, colValue)),
        -Infinity,
      ),
    enforce(draft, col, pushes): void {
      const bindExcess = (operand: Linear, lower: number, upper: number): number => {
        draft.addTerm(col, sign);
        const constant = addLinear(draft, operand, -sign);
        return closeOwnRow(draft, col, lower - constant, upper - constant);
      };
      if (pushes & (sign > 0 ? DOWN : UP))
        for (const operand of operands) bindExcess(operand, 0, Infinity);
      if (!(pushes & (sign > 0 ? UP : DOWN))) return;
      const isPair = operands.length === 2;
      const picks = operands
        .slice(+isPair)
        .map(() => addOwnColumn(draft, col, VariableKind.integer));
      operands.forEach((operand, k) => {
        const row = bindExcess(operand, -Infinity, 0);
        draft.indicators.push({ row, column: picks[isPair ? 0 : k], value: isPair && k ? 0 : 1 });
      });
      if (isPair) return;
      for (const pick of picks) draft.addTerm(pick, 1);
      closeOwnRow(draft, col, 1, 1);
    },
  };
}
