import { ModelError } from "../errors.js";
import { type Model, VariableKind } from "../model.js";
import { ModelDraft } from "../model-draft.js";
import { quote } from "../text/tokens.js";
import { validateModel } from "../validate.js";
import { Expression, type Operand, Variable } from "./expression.js";

/** The values that a variable or an expression may take. */
export type Limits =
  { min?: number; max?: number; equal?: never } | { equal: number; min?: never; max?: never };

/** A row of a {@link ModelBuilder}. */
export interface Constraint {
  /** Its place in `rowValue`. */
  readonly index: number;
  /** Its entry in `rowNames`. */
  readonly name: string;
}

/** Builds a {@link Model} from named variables and linear expressions, in time linear in its size. */
export class ModelBuilder {
  private readonly draft: ModelDraft = new ModelDraft();
  private readonly variables: Variable[] = [];
  private readonly names: Record<"variable" | "constraint", Set<string>> = {
    variable: new Set(),
    constraint: new Set(),
  };

  /** A continuous variable, by default from 0 upwards. */
  variable(name: string, limits: Limits = {}): Variable {
    return this.addVariable(name, limits, VariableKind.continuous);
  }

  /** A whole number, by default from 0 upwards. */
  integer(name: string, limits: Limits = {}): Variable {
    return this.addVariable(name, limits, VariableKind.integer);
  }

  /** 0 or 1. */
  binary(name: string): Variable {
    return this.addVariable(name, { max: 1 }, VariableKind.integer);
  }

  /** A variable that is 0 or within its limits. */
  semicontinuous(name: string, limits: Limits): Variable {
    return this.addVariable(name, limits, VariableKind.semicontinuous);
  }

  /** Keeps an expression within limits. With both `min` and `max` it is a range. */
  constraint(name: string, expression: Operand, limits: Limits): Constraint {
    const { draft } = this;
    const [lower, upper] = this.boundsOf("constraint", name, limits, -Infinity);
    try {
      const constant = new Expression([expression]).forEachTerm((variable, coefficient) =>
        draft.addTerm(this.columnOf(variable), coefficient),
      );
      this.names.constraint.add(name);
      return { index: draft.closeRow(name, lower - constant, upper - constant), name };
    } finally {
      draft.discardRow();
    }
  }

  /** Lets only one of these variables be nonzero (type 1), or two neighbours (type 2). */
  specialOrderedSet(type: 1 | 2, variables: readonly Variable[]): void {
    const columns = Int32Array.from(variables, (variable) => this.columnOf(variable));
    this.draft.sets.push({ type, columns, weights: Float64Array.from(variables, (_, k) => k + 1) });
  }

  /** Sets the objective, in place of any earlier one. */
  minimize(objective: Operand): void {
    this.setObjective("minimize", objective);
  }

  /** Sets the objective, in place of any earlier one. */
  maximize(objective: Operand): void {
    this.setObjective("maximize", objective);
  }

  /** The model so far. The builder may go on, and build again. */
  build(): Model {
    const model = this.draft.toModel();
    validateModel(model);
    return model;
  }

  private addVariable(name: string, limits: Limits, kind: number): Variable {
    const [lower, upper] = this.boundsOf("variable", name, limits, 0);
    const variable = new Variable(this.draft.addColumn(name, lower, upper, kind), name);
    this.names.variable.add(name);
    this.variables.push(variable);
    return variable;
  }

  private setObjective(sense: Model["sense"], objective: Operand): void {
    const { draft } = this;
    const cost = new Float64Array(this.variables.length);
    draft.offset = new Expression([objective]).forEachTerm((variable, coefficient) => {
      cost[this.columnOf(variable)] += coefficient;
    });
    draft.sense = sense;
    for (let col = 0; col < cost.length; col++) draft.cost[col] = cost[col];
  }

  private columnOf(variable: Variable): number {
    if (this.variables[variable.index] === variable) return variable.index;
    throw new ModelError(`the variable ${quote(String(variable.name))} is not of this builder`);
  }

  private boundsOf(
    kind: "variable" | "constraint",
    name: string,
    limits: Limits,
    defaultMin: number,
  ): [number, number] {
    if (typeof name !== "string") throw new ModelError(`a ${kind} needs a name`);
    if (this.names[kind].has(name))
      throw new ModelError(`there are two ${kind}s named ${quote(name)}`);
    const { min, max, equal, ...others } = limits ?? { none: true };
    const given = [min, max, equal].filter((limit) => limit !== undefined);
    if (
      Object.keys(others).length > 0 ||
      (equal !== undefined && given.length > 1) ||
      given.some((limit) => typeof limit !== "number" || Number.isNaN(limit))
    ) {
      throw new ModelError(
        `the limits of the ${kind} ${quote(name)} must be numbers: min and max, or equal`,
      );
    }
    if (kind === "constraint" && given.length === 0)
      throw new ModelError(`the constraint ${quote(name)} needs a limit`);
    return [equal ?? min ?? defaultMin, equal ?? max ?? Infinity];
  }
}
