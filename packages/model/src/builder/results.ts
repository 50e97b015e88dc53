import { ModelError } from "../errors.js";
import type { Model } from "../model.js";
import type { Solution } from "../solution.js";
import { quote } from "../text/tokens.js";
import type { Expression, Variable } from "./expression.js";
import type { Constraint } from "./model-builder.js";

type Field = "colValue" | "colDual" | "rowValue" | "rowDual";

/** A solution read by variable, constraint or name. Asking for what it does not hold is an error. */
export class Results {
  /** The solution's status. */
  readonly status: Solution["status"];
  private readonly model: Model;
  private readonly solution: Solution &
    Partial<Record<Field, Float64Array>> & { objective?: number };
  private readonly indexByName: Partial<Record<"colNames" | "rowNames", Map<string, number>>> = {};

  constructor(model: Model, solution: Solution) {
    this.status = solution.status;
    this.model = model;
    this.solution = solution;
  }

  /** The objective's value. */
  get objective(): number {
    return this.solution.objective ?? this.missing("objective");
  }

  /** Of a variable, by itself or by name, or of any expression. */
  value(what: Expression | string): number {
    if (typeof what === "string") return this.entry("colValue", what);
    let total = 0;
    const constant = what.forEachTerm((variable, coefficient) => {
      total += coefficient * this.entry("colValue", variable);
    });
    return total + constant;
  }

  /** Every variable's value by its name. */
  values(): Map<string, number> {
    const values = this.solution.colValue ?? this.missing("colValue");
    return new Map(
      Array.from(values, (value, col) => [this.model.colNames?.[col] ?? `C${col + 1}`, value]),
    );
  }

  /** The value of a constraint's terms, without its constant. */
  activity(constraint: Constraint | string): number {
    return this.entry("rowValue", constraint);
  }

  /** What the objective gains for each unit that the constraint's active limit rises. */
  dual(constraint: Constraint | string): number {
    return this.entry("rowDual", constraint);
  }

  /** What the objective gains for each unit that the variable's active bound rises. */
  reducedCost(variable: Variable | string): number {
    return this.entry("colDual", variable);
  }

  private entry(field: Field, what: Constraint | string): number {
    const values = this.solution[field] ?? this.missing(field);
    const key = field.startsWith("col") ? "colNames" : "rowNames";
    const names = this.model[key] ?? [];
    if (typeof what !== "string" && names[what.index] === what.name) return values[what.index];
    const name = typeof what === "string" ? what : what.name;
    this.indexByName[key] ??= new Map(names.map((each, index) => [each, index]));
    const index = this.indexByName[key].get(name);
    if (index === undefined)
      throw new ModelError(
        `the model has no ${key === "colNames" ? "variable" : "constraint"} named ${quote(name)}`,
      );
    return values[index];
  }

  private missing(field: string): never {
    throw new ModelError(`this solution is ${this.status}, and holds no ${field}`);
  }
}
