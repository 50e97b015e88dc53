import { closeOwnRow, type Formula } from "./definition.js";
import { addLinear, type Linear, valueOfLinear } from "./linear.js";

/** `and` or `or` of binaries and their negations. Its rows are exact, since it may switch others on. */
export function connective(name: "and" | "or", operands: Linear[], text: () => string): Formula {
  const sign = name === "or" ? 1 : -1;
  return {
    text,
    evaluate: (colValue) =>
      +operands[name === "or" ? "some" : "every"]((each) => valueOfLinear(each, colValue) > 0.5),
    enforce(draft, col): void {
      // or ≥ each, and or ≤ their sum; and ≤ each, and and ≥ their sum less all but one.
      for (const operand of operands) {
        draft.addTerm(col, sign);
        closeOwnRow(draft, col, 0 - addLinear(draft, operand, -sign), Infinity);
      }
      let limit = name === "or" ? 0 : operands.length - 1;
      draft.addTerm(col, sign);
      for (const operand of operands) limit -= addLinear(draft, operand, -sign);
      closeOwnRow(draft, col, -Infinity, limit);
    },
  };
}
