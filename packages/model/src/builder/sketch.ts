import { describeValue } from "../calls/arguments.js";
import { ModelError } from "../calls/errors.js";
import { type Indicator, isBinaryColumn, type Model } from "../data/model.js";
import { ModelDraft } from "../data/model-draft.js";
import { BUILD_NOTES, enforceAll, type Formula } from "./definition.js";
import { Expression, type Operand, Variable } from "./expression.js";
import type { Linear } from "./linear.js";
import { NameRegister } from "./name-register.js";
import { blend, type Goal } from "./objectives.js";

/** A binary column at one of its values. */
export type Condition = Omit<Indicator, "row">;

/** What a builder has been told so far. */
export class Sketch {
  readonly draft: ModelDraft = new ModelDraft();
  readonly formulas: Map<number, Formula> = new Map();
  objectives: Goal[] = [];
  readonly penalties: Goal[] = [];
  private readonly variables: Variable[] = [];
  readonly variableNames: NameRegister = new NameRegister("variable");
  private readonly constraintNames: NameRegister = new NameRegister("constraint");

  /** Claims a name for the next variable. */
  spareName(word: string): string {
    return this.variableNames.claimSpare(word, this.variables.length + 1);
  }

  /** The name must have been claimed. */
  addVariable(name: string, lower: number, upper: number, kind: number): Variable {
    const variable = new Variable(this.draft.addColumn(name, lower, upper, kind), name);
    this.variables.push(variable);
    return variable;
  }

  define(stem: string, formula: Formula, lower: number, upper: number, kind: number = 0): Variable {
    const variable = this.addVariable(this.spareName(stem), lower, upper, kind);
    this.formulas.set(variable.index, formula);
    return variable;
  }

  /** Returns the row. After an error nothing has changed. */
  addRow(name: string | undefined, operand: Operand, lower: number, upper: number): number {
    const { draft } = this;
    try {
      const constant = new Expression([operand]).forEachTerm((variable, coefficient) =>
        draft.addTerm(this.columnOf(variable), coefficient),
      );
      if (name !== undefined) this.constraintNames.claim([name]);
      const own = name ?? this.constraintNames.claimSpare("c", draft.rowNames.length + 1);
      return draft.closeRow(own, lower - constant, upper - constant);
    } finally {
      draft.discardRow();
    }
  }

  columnOf(variable: Variable): number {
    if (variable instanceof Variable && this.variables[variable.index] === variable)
      return variable.index;
    throw new ModelError(`${describeValue(variable)} is not of this builder's variables`);
  }

  linearOf(operand: Operand): Linear {
    const terms = new Map<number, number>();
    const constant = new Expression([operand]).forEachTerm((variable, coefficient) => {
      const col = this.columnOf(variable);
      const total = (terms.get(col) ?? 0) + coefficient;
      if (total === 0) terms.delete(col);
      else terms.set(col, total);
    });
    return { terms, constant };
  }

  /** For a binary or its negation. `call` names the function for an error. */
  conditionOf(call: string, operand: unknown): Condition {
    const linear = operand instanceof Expression ? this.linearOf(operand) : undefined;
    for (const [column, coefficient] of linear?.terms.size === 1 ? linear.terms : []) {
      const isBinary = isBinaryColumn(this.draft, column);
      if (isBinary && Math.abs(coefficient) === 1 && linear?.constant === +(coefficient < 0))
        return { column, value: coefficient > 0 ? 1 : 0 };
    }
    throw new ModelError(`${call} takes a binary or binary.not(), not ${describeValue(operand)}`);
  }

  /** Without its formulas' rows the model is only good for printing. */
  toModel(enforcesFormulas: boolean): Model {
    const { draft, formulas } = this;
    const [rows, cols] = [draft.rowNames.length, draft.colNames.length];
    const blended = (): ReturnType<typeof blend> =>
      blend(this.objectives, this.penalties, draft.colNames.length);
    if (enforcesFormulas && formulas.size > 0) enforceAll(draft, formulas, blended());
    const [first, ...laterObjectives] = blended();
    const model = {
      ...draft.toModel(),
      ...first,
      ...(laterObjectives.length > 0 && { laterObjectives }),
    };
    draft.shrinkTo(rows, cols);
    if (formulas.size > 0)
      BUILD_NOTES.set(model.matrix, { formulas: new Map(formulas), rows, cols });
    return model;
  }
}
