import { ModelError } from "../errors.js";

/** An expression or a constant. */
export type Operand = Expression | number;

/**
 * A linear expression. It never changes: each operation takes constant time and makes a new one that
 * points to its operands, so a long sum may be built in a loop.
 */
export class Expression {
  private readonly operands: readonly Operand[];
  private readonly factor: number;

  /** `factor` times the sum of the operands. `sum` is the usual way to make one. */
  constructor(operands: readonly Operand[], factor: number = 1) {
    this.operands = operands;
    this.factor = factor;
  }

  /** This plus the operands. */
  plus(...operands: Operand[]): Expression {
    return new Expression([this, ...operands]);
  }

  /** This less the operands. */
  minus(...operands: Operand[]): Expression {
    return new Expression([this, new Expression(operands, -1)]);
  }

  /** A multiple of this. */
  times(factor: number): Expression {
    return new Expression([this], requireFinite(factor));
  }

  /** Calls `visit` for each term as it was written, so perhaps often for one variable. Returns the constant. */
  forEachTerm(visit: (variable: Variable, coefficient: number) => void): number {
    let constant = 0;
    // A stack and not recursion, since a sum built in a loop is as deep as it is long.
    const pending: Operand[] = [this];
    const factors = [1];
    while (pending.length > 0) {
      const operand = pending.pop();
      const factor = factors.pop() as number;
      if (operand instanceof Variable) visit(operand, factor);
      else if (operand instanceof Expression) {
        for (let k = operand.operands.length - 1; k >= 0; k--) {
          pending.push(operand.operands[k]);
          factors.push(factor * operand.factor);
        }
      } else constant += factor * requireFinite(operand);
    }
    return constant;
  }
}

const NO_OPERANDS: readonly Operand[] = [];

/** A column of a {@link ModelBuilder}, which makes them. */
export class Variable extends Expression {
  /** Its place in `colValue`. */
  readonly index: number;
  /** Its entry in `colNames`. */
  readonly name: string;

  /** Only a builder can use the variables that it made itself. */
  constructor(index: number, name: string) {
    super(NO_OPERANDS);
    this.index = index;
    this.name = name;
  }
}

/** The sum of the operands. */
export function sum(operands: Iterable<Operand>): Expression;
/** The sum of what `term` makes of each item. */
export function sum<Item>(
  items: Iterable<Item>,
  term: (item: Item, index: number) => Operand,
): Expression;
export function sum(
  items: Iterable<unknown>,
  term?: (item: unknown, index: number) => Operand,
): Expression {
  return new Expression(term ? Array.from(items, term) : Array.from(items as Iterable<Operand>));
}

function requireFinite(value: unknown): number {
  if (Number.isFinite(value)) return value as number;
  throw new ModelError(
    `an expression is made of variables and finite numbers, not ${String(value)}`,
  );
}
