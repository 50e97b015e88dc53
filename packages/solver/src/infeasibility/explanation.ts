import type { Model, Solution } from "@lp/model";
import { columnName, formatRange, Printable, rowFormatter } from "@lp/model/internal";
import { presolve } from "@lp/presolve";
import type { Limits } from "@lp/run";
import { type Bounds, withoutObjective } from "./bounds.js";
import { DeletionFilter } from "./deletion-filter.js";

/** A constraint, or the bounds of a variable, with the limits that take part in a conflict. */
export interface Conflict {
  /** Which of the two. */
  kind: "constraint" | "variable";
  /** Its place in `rowValue` or `colValue`. */
  index: number;
  /** Its name. */
  name: string;
  /** Infinite if its lower limit plays no part. */
  min: number;
  /** Infinite if its upper limit plays no part. */
  max: number;
  /** As algebra. */
  text: string;
}

const MOST_PRINTED = 60;
const MOST_NAMED = 5;
const PRESOLVE_SECONDS = 1;

/** Why a solve gave no solution. It prints as a few lines for the user. */
export class Explanation extends Printable {
  /** These cannot all hold. Empty unless the model is infeasible. */
  readonly conflicts: Conflict[];
  /** Whether it was shown that without any one of their limits the others can hold. */
  readonly isIrreducible: boolean;
  /** A sentence: what presolve finds wrong with the conflicts, if anything, or what the status means. */
  readonly reason: string | undefined;
  private readonly definitions: string[];

  /** `explain` makes them. */
  constructor(
    conflicts: Conflict[],
    isIrreducible: boolean,
    reason?: string,
    definitions: string[] = [],
  ) {
    super();
    this.conflicts = conflicts;
    this.isIrreducible = isIrreducible;
    this.reason = reason;
    this.definitions = definitions;
  }

  /** The conflicts, a line each, and the reason. */
  override toString(): string {
    const { conflicts, isIrreducible, reason } = this;
    if (conflicts.length === 0) return reason ?? "";
    const lines = conflicts.map(({ text }) => `  ${text}`);
    const more = lines.splice(MOST_PRINTED).length;
    return [
      `These cannot all hold${isIrreducible ? "" : ", though some may play no part"}:`,
      ...lines,
      ...(more > 0 ? [`  and ${more} more`] : this.definitions.map((line) => `  where ${line}`)),
      ...(reason ? [reason] : []),
    ].join("\n");
  }
}

export function explainInfeasible(bounds: Bounds, limits: Limits): Explanation {
  const filter = new DeletionFilter(bounds, limits);
  const isIrreducible = filter.run();
  const { kept } = filter;
  const conflicts = new Map<string, Conflict>();
  for (const bound of bounds.all.filter((each) => kept.has(each))) {
    const { index, side, value } = bound;
    const kind = bound.kind === "row" ? "constraint" : "variable";
    const whole = {
      kind,
      index,
      name: bounds.nameOf(bound),
      min: -Infinity,
      max: Infinity,
      text: "",
    } as const;
    const conflict: Conflict = conflicts.get(`${kind} ${index}`) ?? { ...whole };
    conflict[side === "lower" ? "min" : "max"] = value;
    conflicts.set(`${kind} ${index}`, conflict);
  }
  const formatRow = rowFormatter(bounds.model);
  const list = [...conflicts.values()].map((conflict) => {
    const { kind, index, name, min, max } = conflict;
    return {
      ...conflict,
      text: kind === "constraint" ? formatRow(index, min, max) : formatRange(name, min, max),
    };
  });
  // On the conflict alone, so that the two never tell different stories.
  const verdict = presolve(withoutObjective(bounds.modelWith(kept)), {
    timeLimit: PRESOLVE_SECONDS,
  });
  const fallBack =
    list.length === 0 ? "The kinds of the variables, or their sets, allow no solution." : undefined;
  const reason =
    verdict.status === "infeasible" ? `Presolve finds that ${verdict.reason}.` : fallBack;
  return new Explanation(
    list,
    isIrreducible,
    reason,
    definitionsIn(list.slice(0, MOST_PRINTED), bounds),
  );
}

/** What the functions that the conflicts name stand for. */
function definitionsIn(conflicts: Conflict[], { model, formulas }: Bounds): string[] {
  const words = new Set(conflicts.flatMap(({ text }) => text.match(/_\w+/g) ?? []));
  return [...formulas].reverse().flatMap(([col, formula]) => {
    if (!words.has(columnName(model, col))) return [];
    const text = formula.text();
    for (const word of text.match(/_\w+/g) ?? []) words.add(word);
    return `${columnName(model, col)} = ${text}`;
  });
}

export function explainOther(model: Model, solution: Solution): Explanation {
  return new Explanation([], false, meaningOf(model, solution));
}

function meaningOf(model: Model, solution: Solution): string {
  if (solution.status === "unbounded") {
    const moving = [...(solution.primalRay?.entries() ?? [])].filter(
      ([, rate]) => Math.abs(rate) > 1e-9,
    );
    const names = moving.slice(0, MOST_NAMED).map(([col]) => columnName(model, col));
    const culprits =
      names.length > 0
        ? ` on ${names.join(", ")}${moving.length > MOST_NAMED ? " and others" : ""}`
        : "";
    return `The objective can improve without end: a bound or a constraint is missing${culprits}.`;
  }
  if ("objective" in solution) return "The model is feasible.";
  if (solution.status === "numerical-failure") return `No verdict was reached: ${solution.reason}.`;
  return `The search stopped (${solution.status}) before it found a solution or proved that there is none.`;
}
