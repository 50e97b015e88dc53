import type { MipOptions, MipSolution } from "@lp/mip";
import { type Model, ModelError, OptionError, type Point, type Solution } from "@lp/model";
import {
  BUILD_NOTES,
  columnName,
  describeValue,
  isBinaryColumn,
  pointOf,
  Relation,
  Variable,
} from "@lp/model/internal";
import { solveParallel } from "@lp/parallel";
import type { NewRow } from "@lp/simplex";
import type { SolveOptions, Start } from "./options.js";
import { modelOf, type Problem } from "./problem.js";
import { LAZY_RULES, type LazyRules, Results } from "./results.js";

/** One problem with its options. It translates between the user's variables and the solver's arrays. */
export class Session {
  readonly model: Model;
  readonly options: MipOptions;
  private readonly threads: number;
  private readonly lazy: LazyRules | undefined;

  constructor(problem: Problem, given: SolveOptions) {
    if (typeof given !== "object" || given === null)
      throw new OptionError("options", `must be an object, not ${describeValue(given)}`);
    const { model, settings } = modelOf(problem);
    const { start, onIncumbent, lazyConstraints, threads = 1, ...plain } = given;
    this.threads = threads;
    for (const [name, callback] of Object.entries({ onIncumbent, lazyConstraints }))
      if (callback !== undefined && typeof callback !== "function")
        throw new OptionError(name, "must be a function");
    this.model = model;
    this.lazy = lazyConstraints && {
      given: new Map(),
      ask: (point) => this.rowsOf(lazyConstraints(this.resultsOf(point))),
    };
    this.options = {
      ...plain,
      timeLimit: plain.timeLimit ?? settings.timeLimit,
      relativeGap: plain.relativeGap ?? settings.relativeGap,
      start: start && this.startOf(start),
      onIncumbent:
        onIncumbent &&
        ((point, progress) => {
          const { iterations, nodes, bound } = progress;
          const soFar = { status: "interrupted", iterations, nodes, bound, ...point } as const;
          return onIncumbent(this.resultsOf(soFar), progress);
        }),
      lazyConstraints: this.lazy?.ask,
    };
  }

  search(model: Model = this.model, options: MipOptions = this.options): Promise<MipSolution> {
    return solveParallel(model, { ...options, threads: this.threads });
  }

  /** The solution may be of the model with more rows and columns at its end. */
  resultsOf(solution: Solution | Point): Results {
    const { model, lazy } = this;
    const { colValue, rowValue } = solution as Partial<Point>;
    const { rows, cols } = model.matrix;
    const isLarger = colValue && rowValue && (rowValue.length > rows || colValue.length > cols);
    const own = isLarger ? { ...solution, ...pointOf(model, colValue.slice(0, cols)) } : solution;
    const results = new Results(model, own);
    if (lazy) LAZY_RULES.set(results, lazy);
    return results;
  }

  private startOf(start: Start): MipOptions["start"] {
    const { model } = this;
    if (start instanceof Results) {
      const own = new Set(Array.from(model.cost, (_, col) => columnName(model, col)));
      const formulas = BUILD_NOTES.get(start.model.matrix)?.formulas;
      const values = start.hasPoint ? [...start.values()] : [];
      return new Map(values.filter(([name], col) => own.has(name) && !formulas?.has(col)));
    }
    if (typeof start !== "object" || !(Symbol.iterator in start)) return start;
    const items: unknown[] = [...(start as Iterable<unknown>)];
    if (items.every(Array.isArray))
      return new Map(
        items.map(([key, value]) => [key instanceof Variable ? key.name : key, value]),
      );
    // The user does not count the columns that the builder has added.
    const notes = BUILD_NOTES.get(model.matrix);
    const own = [...model.cost.keys()].filter(
      (col) => notes && col < notes.cols && !notes.formulas.has(col),
    );
    return notes && items.length === own.length
      ? new Map(own.map((col, k) => [columnName(model, col), items[k] as number]))
      : (items as number[]);
  }

  private rowsOf(answer: unknown): NewRow[] {
    const list = Symbol.iterator in Object(answer) ? [...(answer as Iterable<unknown>)] : [answer];
    return (answer === undefined || answer === null ? [] : list).map((relation) => {
      if (!(relation instanceof Relation))
        throw new ModelError(
          `lazyConstraints must return relations such as x.atMost(y), not ${describeValue(relation)}`,
        );
      const entries = new Map<number, number>();
      const constant = relation.expression.forEachTerm((variable, coefficient) => {
        this.requireFitForLazyRow(variable);
        entries.set(variable.index, (entries.get(variable.index) ?? 0) + coefficient);
      });
      const row = { entries, lower: relation.min - constant, upper: relation.max - constant };
      this.lazy?.given.set(`${[...entries]} ${row.lower} ${row.upper}`, row);
      return row;
    });
  }

  private requireFitForLazyRow({ index, name }: Variable): void {
    const { model } = this;
    if (model.colNames?.[index] !== name)
      throw new ModelError(
        `a lazy constraint has ${name}, which was not in the model when it was solved`,
      );
    if (BUILD_NOTES.get(model.matrix)?.formulas.has(index) && !isBinaryColumn(model, index))
      throw new ModelError(
        `a lazy constraint cannot hold ${name}, the value of a function: require a variable to equal it, and use that`,
      );
  }
}
