import { describeValue, isCallOfMap, refuseSurplus } from "../calls/arguments.js";
import { ModelError } from "../calls/errors.js";
import { formatRange, formatSum } from "../text/algebra.js";
import { itemsOf } from "./items.js";
import { Printable } from "./printable.js";

/** An expression or a constant. */
export type Operand = Expression | number;

/**
 * A linear expression. It never changes: each operation takes constant time and makes a new one that
 * points to its operands, so a long sum may be built in a loop.
 */
export class Expression extends Printable {
  private readonly operands: readonly Operand[];
  private readonly factor: number;

  /** `factor` times the sum of the operands. `sum` is the usual way to make one. */
  constructor(operands: readonly Operand[], factor: number = 1) {
    super();
    for (let k = 0; k < operands.length; k++) requireOperand(operands[k]);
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
    if (arguments.length > 1) refuseSurplus(arguments, "times(factor)", 1);
    if (Number.isFinite(factor)) return new Expression([this], factor);
    requireOperand(factor);
    throw new ModelError(
      `times takes finite numbers, as a product with ${describeValue(factor)} is not linear; for a binary, use onlyIf or and`,
    );
  }

  /** For a binary: 1 less this. */
  not(): Expression {
    refuseSurplus(arguments, "binary.not()", 0);
    return new Expression([this, -1], -1);
  }

  /** This ≥ other, for `require`. */
  atLeast(other: Operand): Relation {
    refuseSurplus(arguments, "atLeast(other)", 1);
    return this.comparedWith(other, 0, Infinity);
  }

  /** This ≤ other, for `require`. */
  atMost(other: Operand): Relation {
    refuseSurplus(arguments, "atMost(other)", 1);
    return this.comparedWith(other, -Infinity, 0);
  }

  /** This = other, for `require`. */
  equals(other: Operand): Relation {
    refuseSurplus(arguments, "equals(other)", 1);
    return this.comparedWith(other, 0, 0);
  }

  /** min ≤ this ≤ max, for `require`. */
  between(min: number, max: number): Relation {
    refuseSurplus(arguments, "between(min, max)", 2);
    if (isLimit(min) && isLimit(max)) return new Relation(this, min, max);
    throw new ModelError("between takes two numbers; with variables, use atLeast and atMost");
  }

  /** Calls `visit` for each term as it was written, so perhaps often for one variable. Returns the constant. */
  forEachTerm(visit: (variable: Variable, coefficient: number) => void): number {
    let constant = 0;
    // A stack and not recursion, since a sum built in a loop is as deep as it is long.
    const pending: Operand[] = [this];
    const factors = [1];
    while (pending.length > 0) {
      const operand = pending.pop() as Operand;
      const factor = factors.pop() as number;
      if (typeof operand === "number") constant += factor * operand;
      else if (operand instanceof Variable) visit(operand, factor);
      else {
        for (let k = operand.operands.length - 1; k >= 0; k--) {
          pending.push(operand.operands[k]);
          factors.push(factor * operand.factor);
        }
      }
    }
    return constant;
  }

  /** As algebra, such as `3 x - y + 2`. */
  override toString(): string {
    const terms = new Map<string, number>();
    const constant = this.forEachTerm(({ name }, coefficient) =>
      terms.set(name, (terms.get(name) ?? 0) + coefficient),
    );
    return formatSum(terms, constant);
  }

  /** The difference is to lie between `min` and `max`, each of which is 0 or infinite. */
  private comparedWith(other: Operand, min: number, max: number): Relation {
    return isLimit(other)
      ? new Relation(this, min || other, max || other)
      : new Relation(this.minus(other), min, max);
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

/** An expression with its limits. It has no effect until it is given to `require`. */
export class Relation extends Printable {
  /** The left side less the variables of the right. */
  readonly expression: Expression;
  /** Its least value. */
  readonly min: number;
  /** Its greatest value. */
  readonly max: number;

  /** `atLeast`, `atMost`, `equals` and `between` make them. */
  constructor(expression: Expression, min: number, max: number) {
    super();
    this.expression = expression;
    this.min = min;
    this.max = max;
  }

  /** As algebra, such as `x - y <= 4`. */
  override toString(): string {
    return formatRange(String(this.expression), this.min, this.max);
  }
}

/** The sum of the operands. */
export function sum(operands: Iterable<Operand>): Expression;
/** The sum of what `term` makes of each item. */
export function sum<Item>(
  items: Iterable<Item>,
  term: (item: Item, index: number) => Operand,
): Expression;
/** The sum of what `term` makes of 0, 1, … up to one less than the count. */
export function sum(count: number, term: (index: number) => Operand): Expression;
/** The sum of the arguments. */
export function sum(...operands: Operand[]): Expression;
export function sum(...given: unknown[]): Expression {
  const [items, term] = given;
  if (typeof term !== "function") return new Expression(operandsOf("sum", given));
  refuseSurplus(given, "sum(items, item => term)", 2);
  return new Expression(itemsOf("sum", items).map((item, index) => term(item, index)));
}

/** For a function that takes either one list of operands, or each as an argument. */
export function operandsOf(call: string, given: unknown[]): Operand[] {
  const [first] = given;
  const isList = typeof first === "object" && !(first instanceof Expression);
  if (!isList) return (isCallOfMap(given) ? [first] : given) as Operand[];
  refuseSurplus(given, `${call}([first, second]), with all in one list`, 1);
  return itemsOf(call, first) as Operand[];
}

export function isLimit(value: unknown): value is number {
  return typeof value === "number" && !Number.isNaN(value);
}

function requireOperand(value: unknown): void {
  if (value instanceof Expression || Number.isFinite(value)) return;
  let remedy = "";
  if (typeof value === "string" || Number.isNaN(value))
    remedy = "; +, - and * do not work on variables, so write x.plus(y), x.minus(y) and x.times(2)";
  else if (value instanceof Relation) remedy = "; a relation goes to require";
  else if (Symbol.iterator in Object(value)) remedy = "; write sum(list)";
  throw new ModelError(
    `an expression is made of variables and finite numbers, not ${describeValue(value)}${remedy}`,
  );
}
