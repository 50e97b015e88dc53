import { type Model, VariableKind } from "../model.js";
import { ModelDraft } from "../model-draft.js";
import { excerpt } from "../text/tokens.js";
import { isDescriptive } from "./descriptive-fields.js";
import { SETTING_FIELDS } from "./settings.js";
import { entriesOf, isIterable, JsonModelError, nameOf, numberOf, type Warn } from "./tables.js";

const SELECTIONS = ["unrestricted", "integers", "ints", "binaries"];
const FIELDS = [
  ...["name", "constraints", "variables", "direction", "objective", "opType", "optimize"],
  ...SELECTIONS,
  ...SETTING_FIELDS,
];
const LIMITS = ["min", "max", "equal"];

/** What people write among a variable's coefficients, hoping to bound it or make it whole. */
const ATTRIBUTE = /^(min|max|equal|lower|upper|[lu]b|int(eger)?|binary)$/i;

interface Row {
  lower: number;
  upper: number;
  terms: Map<number, number>;
}

/** Turns the fields of a JSON model into a `Model`. */
export class JsonConverter {
  /** Without those that are null. */
  readonly fields: Map<string, unknown>;
  private readonly json: unknown;
  private readonly warn: Warn;
  private readonly draft: ModelDraft = new ModelDraft();
  private readonly rows: Map<string, Row> = new Map();
  private readonly constraints: [string, unknown][];
  private readonly variables: [string, unknown][];
  private readonly names: Set<string>;

  constructor(json: unknown, warn: Warn) {
    this.json = json;
    this.warn = warn;
    const entries = entriesOf(json, "the model", { table: json, key: "" });
    this.fields = new Map(entries.filter(([, value]) => value !== null));
    [this.constraints, this.variables] = ["constraints", "variables"].map((key) =>
      entriesOf(this.fields.get(key), key, { table: json, key }),
    );
    this.names = new Set([...this.constraints, ...this.variables].map(([name]) => name));
  }

  convert(): Model {
    const { draft, fields } = this;
    for (const [key, value] of fields) {
      if (!FIELDS.includes(key) && !this.ignores(this.json, key, value))
        this.fail(key, 'is not a field of a model that we support; put a remark under "comment"');
    }
    const objectiveKey = this.readSense();
    const [objectiveName, name] = [objectiveKey, "name"].map((key) => this.readName(key));
    for (const [rowName, limits] of this.constraints) this.readConstraint(rowName, limits);
    const costs = this.variables.filter(([colName, coefficients]) =>
      this.readVariable(colName, coefficients, objectiveName),
    );
    if (objectiveName !== undefined && costs.length === 0 && draft.colNames.length > 0)
      this.optimizeVariable(objectiveKey, objectiveName);
    for (const [rowName, { lower, upper, terms }] of this.rows) {
      for (const [col, coefficient] of terms) draft.addTerm(col, coefficient);
      draft.closeRow(rowName, lower, upper);
    }
    for (const key of SELECTIONS) {
      for (const col of this.selected(key)) {
        if (key === "unrestricted") draft.colLower[col] = -Infinity;
        else draft.integrality[col] = VariableKind.integer;
        if (key === "binaries") [draft.colLower[col], draft.colUpper[col]] = [0, 1];
      }
    }
    return {
      ...draft.toModel(),
      ...(name !== undefined && { name }),
      ...(objectiveName !== undefined && { objectiveName }),
    };
  }

  /** Returns the field that names the objective in this dialect. */
  private readSense(): string {
    const { fields } = this;
    const isYalps = !fields.has("optimize") && !fields.has("opType");
    for (const key of isYalps ? [] : ["direction", "objective"])
      if (fields.has(key)) this.fail(key, "cannot stand beside optimize or opType");
    const key = isYalps ? "direction" : "opType";
    const sense = fields.get(key) ?? (isYalps ? "maximize" : "min");
    const [least, most] = isYalps ? ["minimize", "maximize"] : ["min", "max"];
    if (sense !== least && sense !== most) this.fail(key, `must be "${least}" or "${most}"`);
    this.draft.sense = sense === least ? "minimize" : "maximize";
    return isYalps ? "objective" : "optimize";
  }

  private readName(key: string): string | undefined {
    if (!this.fields.has(key)) return undefined;
    const hint = key === "name" ? "" : "; several objectives are not supported";
    return nameOf(this.fields.get(key)) ?? this.fail(key, `must be one name${hint}`);
  }

  /** As in both packages, `equal` overrides `min` and `max`, and a repeated constraint tightens. */
  private readConstraint(name: string, limits: unknown): void {
    const what = `the constraint ${excerpt(name)}`;
    const at = { table: this.fields.get("constraints"), key: name };
    const given = new Map<string, number>();
    for (const [key, value] of entriesOf(limits, what, at)) {
      // JSON.stringify writes an infinite limit as null.
      if (value === null || (!LIMITS.includes(key) && this.ignores(limits, key, value))) continue;
      given.set(key, numberOf(value));
      if (LIMITS.includes(key) && !Number.isNaN(given.get(key))) continue;
      const fault = LIMITS.includes(key) ? "must be a number" : "is not supported";
      throw new JsonModelError(`${excerpt(key)} of ${what} ${fault}`, { table: limits, key });
    }
    const row = this.rows.get(name) ?? { lower: -Infinity, upper: Infinity, terms: new Map() };
    row.lower = Math.max(row.lower, given.get("equal") ?? given.get("min") ?? -Infinity);
    row.upper = Math.min(row.upper, given.get("equal") ?? given.get("max") ?? Infinity);
    this.rows.set(name, row);
  }

  /** Returns whether it has a coefficient in the objective. */
  private readVariable(name: string, table: unknown, objectiveName: string | undefined): boolean {
    const what = `the variable ${excerpt(name)}`;
    const col = this.draft.addColumn(name, 0, Infinity, VariableKind.continuous);
    const at = { table: this.fields.get("variables"), key: name };
    let hasCost = false;
    for (const [key, given] of entriesOf(table, what, at)) {
      const row = this.rows.get(key);
      if (key !== objectiveName && !row) {
        if (!ATTRIBUTE.test(key)) continue;
        const message = `${excerpt(key)} of ${what} names no constraint, so it has no effect`;
        this.warn("attribute", { table, key }, message);
        continue;
      }
      const value = numberOf(given);
      if (!Number.isFinite(value))
        throw new JsonModelError(`${excerpt(key)} of ${what} must be a finite number`, {
          table,
          key,
        });
      if (key === objectiveName) this.draft.cost[col] = value;
      hasCost ||= key === objectiveName;
      row?.terms.set(col, value);
    }
    return hasCost;
  }

  private optimizeVariable(key: string, name: string): void {
    const col = this.draft.colNames.indexOf(name);
    // Most likely a slip of the pen, which would make any feasible point optimal.
    if (col < 0)
      this.fail(key, `is ${excerpt(name)}, which no variable has; leave it out for no objective`);
    this.draft.cost[col] = 1;
  }

  private selected(key: string): number[] {
    const { colNames } = this.draft;
    const selection = this.fields.get(key) ?? false;
    if (typeof selection === "boolean") return selection ? [...colNames.keys()] : [];
    const at = { table: this.json, key };
    const isOn = ([name, flag]: [string, unknown]): boolean =>
      // Any text is true to JavaScript, which is hardly what this means.
      typeof flag === "string" && (numberOf(flag) === 0 || /^false$/i.test(flag))
        ? this.fail(key, `has ${excerpt(flag)} for ${excerpt(name)}: write it without quotes`)
        : Boolean(flag);
    const names = new Set(
      isIterable(selection) && !(selection instanceof Map)
        ? Array.from(selection, (name) => nameOf(name) ?? this.fail(key, "must list names"))
        : entriesOf(selection, key, at)
            .filter(isOn)
            .map(([name]) => name),
    );
    const known = new Set(colNames);
    for (const name of names) {
      if (!known.has(name))
        throw new JsonModelError(`${key} names ${excerpt(name)}, which is not a variable`, at);
    }
    return [...colNames.keys()].filter((col) => names.has(colNames[col]));
  }

  private ignores(table: unknown, key: string, value: unknown): boolean {
    if (!isDescriptive(key, value, this.names)) return false;
    this.warn("descriptive", { table, key }, `the field ${excerpt(key)} is ignored`);
    return true;
  }

  private fail(key: string, fault: string): never {
    throw new JsonModelError(`${excerpt(key)} ${fault}`, { table: this.json, key });
  }
}
