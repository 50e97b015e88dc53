import { ModelError } from "../errors.js";
import { type Model, VariableKind } from "../model.js";
import { ModelDraft } from "../model-draft.js";
import { excerpt } from "../text/tokens.js";

/** An object, a `Map`, or pairs of a key and a value. */
type Table<Value> = Readonly<Record<string, Value>> | Iterable<readonly [string, Value]>;

/** All variables or none, a list of names, or an object with a true value for each name. */
type Selection = boolean | Iterable<string> | Readonly<Record<string, boolean | number>>;

/** A model as YALPS or `javascript-lp-solver` takes it. Variables are from 0 upwards. */
export interface JsonModel {
  /** The name of the model. */
  name?: string;
  /** The limits of each constraint. */
  constraints: Table<{ min?: number; max?: number; equal?: number }>;
  /** For each variable, its coefficient in each constraint and in the objective. */
  variables: Table<Table<number>>;
  /** YALPS maximizes by default. */
  direction?: "minimize" | "maximize";
  /** YALPS: the coefficient that is optimized. */
  objective?: string;
  /** YALPS: the integer variables. */
  integers?: Selection;
  /** `javascript-lp-solver` minimizes by default. */
  opType?: "min" | "max";
  /** `javascript-lp-solver`: the coefficient that is optimized. */
  optimize?: string;
  /** `javascript-lp-solver`: the integer variables. */
  ints?: Selection;
  /** `javascript-lp-solver`: the variables that may be negative. */
  unrestricted?: Selection;
  /** The variables that are 0 or 1. */
  binaries?: Selection;
}

const FIELDS = [
  "name",
  "constraints",
  "variables",
  "direction",
  "objective",
  "integers",
  "opType",
  "optimize",
  "ints",
  "unrestricted",
  "binaries",
];

/** A {@link ModelError} that knows which table it was found in, so that a reader can name the line. */
export class JsonModelError extends ModelError {
  readonly table: unknown;
  readonly key: string;

  constructor(message: string, table: unknown, key: string) {
    super(message);
    this.table = table;
    this.key = key;
  }
}

/**
 * Converts a model of YALPS or `javascript-lp-solver`. As there, a coefficient that names neither
 * a constraint nor the objective has no effect. Any field that we do not support is a `ModelError`.
 */
export function fromJsonModel(json: JsonModel): Model {
  const fields = new Map(entriesOf(json, "the model", json, ""));
  const fail = (key: string, fault: string): never => {
    throw new JsonModelError(`${excerpt(key)} ${fault}`, json, key);
  };
  for (const key of fields.keys()) {
    if (!FIELDS.includes(key))
      fail(key, "is not a field of a model that we support; settings go to the solver's options");
  }
  const isYalps = !fields.has("optimize") && !fields.has("opType");
  for (const key of isYalps ? [] : ["direction", "objective"])
    if (fields.has(key)) fail(key, "cannot stand beside optimize or opType");
  const [senseKey, objectiveKey] = isYalps ? ["direction", "objective"] : ["opType", "optimize"];
  const sense = fields.get(senseKey) ?? (isYalps ? "maximize" : "min");
  const senses = isYalps ? ["minimize", "maximize"] : ["min", "max"];
  if (!senses.includes(sense as string)) fail(senseKey, `must be "${senses[0]}" or "${senses[1]}"`);
  const [objectiveName, name] = [objectiveKey, "name"].map((key) => {
    const value = fields.get(key);
    return value === undefined || typeof value === "string"
      ? value
      : fail(
          key,
          `must be one name${key === "name" ? "" : "; several objectives are not supported"}`,
        );
  });

  const draft = new ModelDraft();
  draft.sense = sense === senses[0] ? "minimize" : "maximize";
  const rows = readConstraints(fields.get("constraints"), json);
  const hasObjective = readVariables(draft, fields.get("variables"), json, rows, objectiveName);
  // Most likely a slip of the pen, which would make any feasible point optimal.
  if (objectiveName !== undefined && !hasObjective && draft.colNames.length > 0)
    fail(
      objectiveKey,
      `is ${excerpt(objectiveName)}, which no variable has; leave it out for no objective`,
    );
  for (const [rowName, { lower, upper, terms }] of rows) {
    for (const [col, coefficient] of terms) draft.addTerm(col, coefficient);
    draft.closeRow(rowName, lower, upper);
  }
  for (const key of ["unrestricted", "integers", "ints", "binaries"]) {
    for (const col of selected(fields.get(key), draft.colNames, json, key)) {
      draft.colLower[col] =
        key === "unrestricted" ? -Infinity : key === "binaries" ? 0 : draft.colLower[col];
      if (key !== "unrestricted") draft.integrality[col] = VariableKind.integer;
      if (key === "binaries") draft.colUpper[col] = 1;
    }
  }
  return {
    ...draft.toModel(),
    ...(name !== undefined && { name }),
    ...(objectiveName !== undefined && { objectiveName }),
  };
}

interface Row {
  lower: number;
  upper: number;
  terms: Map<number, number>;
}

/** As in both packages, `equal` overrides `min` and `max`, and a repeated constraint tightens. */
function readConstraints(constraints: unknown, json: unknown): Map<string, Row> {
  const rows = new Map<string, Row>();
  for (const [name, limits] of entriesOf(constraints, "constraints", json, "constraints")) {
    const given = new Map(entriesOf(limits, `the constraint ${excerpt(name)}`, constraints, name));
    for (const [key, value] of given) {
      const fault = !["min", "max", "equal"].includes(key)
        ? "is not supported"
        : typeof value !== "number" || Number.isNaN(value)
          ? "must be a number"
          : "";
      if (fault)
        throw new JsonModelError(
          `${excerpt(key)} of the constraint ${excerpt(name)} ${fault}`,
          limits,
          key,
        );
    }
    const row = rows.get(name) ?? { lower: -Infinity, upper: Infinity, terms: new Map() };
    row.lower = Math.max(
      row.lower,
      (given.get("equal") ?? given.get("min") ?? -Infinity) as number,
    );
    row.upper = Math.min(row.upper, (given.get("equal") ?? given.get("max") ?? Infinity) as number);
    rows.set(name, row);
  }
  return rows;
}

/** Returns whether any variable has a coefficient in the objective. */
function readVariables(
  draft: ModelDraft,
  variables: unknown,
  json: unknown,
  rows: Map<string, Row>,
  objectiveName: string | undefined,
): boolean {
  let hasObjective = false;
  for (const [name, coefficients] of entriesOf(variables, "variables", json, "variables")) {
    const col = draft.addColumn(name, 0, Infinity, VariableKind.continuous);
    for (const [key, value] of entriesOf(
      coefficients,
      `the variable ${excerpt(name)}`,
      variables,
      name,
    )) {
      if (key !== objectiveName && !rows.has(key)) continue;
      if (typeof value !== "number" || !Number.isFinite(value)) {
        throw new JsonModelError(
          `${excerpt(key)} of the variable ${excerpt(name)} must be a finite number`,
          coefficients,
          key,
        );
      }
      if (key === objectiveName) draft.cost[col] = value;
      hasObjective ||= key === objectiveName;
      rows.get(key)?.terms.set(col, value);
    }
  }
  return hasObjective;
}

function selected(selection: unknown, colNames: string[], json: unknown, field: string): number[] {
  if (selection === undefined || typeof selection === "boolean")
    return selection ? [...colNames.keys()] : [];
  const isList = isIterable(selection) && !(selection instanceof Map);
  const names = new Set(
    isList
      ? selection
      : entriesOf(selection, field, json, field).flatMap(([name, isOn]) => (isOn ? [name] : [])),
  );
  const known = new Set<unknown>(colNames);
  for (const name of names) {
    if (!known.has(name))
      throw new JsonModelError(
        `${field} names ${excerpt(String(name))}, which is not a variable`,
        json,
        field,
      );
  }
  return [...colNames.keys()].filter((col) => names.has(colNames[col]));
}

/** Without undefined values. An error is laid at `key` of `parent`. */
function entriesOf(
  table: unknown,
  what: string,
  parent: unknown,
  key: string,
): [string, unknown][] {
  const entries = isIterable(table)
    ? [...table]
    : typeof table === "object" && table
      ? Object.entries(table)
      : undefined;
  if (
    !entries?.every(
      (entry): entry is [string, unknown] =>
        Array.isArray(entry) && entry.length === 2 && typeof entry[0] === "string",
    )
  ) {
    throw new JsonModelError(
      `${what} must be an object, or pairs of a name and a value`,
      parent,
      key,
    );
  }
  return entries.filter(([, value]) => value !== undefined);
}

function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}
