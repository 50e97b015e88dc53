// MPS cannot spell every name. The writer replaces those that it cannot, and notes each in a
// comment `*RENAMED ROW R12 "the old name"`, from which our reader puts them back.
import type { Model } from "@lp/model";
import { quote } from "@lp/model/internal";

export type MpsFormat = "free" | "fixed";

/** Other readers take * and $ for comments, and stop at 255 bytes. */
const FREE_NAME = /^[^\s*$'\p{C}][^\s\p{C}]{0,254}$/u;
const FIXED_NAME = /^(?![ *$'])[ -~]{0,7}[!-~]$/;
const DIRECTIVE = /^\*RENAMED (ROW|COLUMN|SET|MODEL) (\S+) (".*")$/;

export interface Renaming {
  kind: "ROW" | "COLUMN" | "SET" | "MODEL";
  written: string;
  original: string;
}

/** The names of a model as a file spells them: unique, and made up where the model has none. */
export class MpsNames {
  readonly renamings: Renaming[] = [];
  readonly model: string;
  readonly objective: string;
  readonly rows: string[];
  readonly columns: string[];
  readonly sets: string[];
  private readonly pattern: RegExp;

  constructor(
    { matrix, name, objectiveName, rowNames, colNames, sets = [] }: Model,
    format: MpsFormat,
  ) {
    this.pattern = format === "free" ? FREE_NAME : FIXED_NAME;
    const rowsAndObjective = [...(rowNames ?? new Array(matrix.rows)), objectiveName];
    this.rows = this.spell("ROW", rowsAndObjective, (k) => (k < matrix.rows ? `R${k + 1}` : "OBJ"));
    this.objective = this.rows.pop() as string;
    this.columns = this.spell(
      "COLUMN",
      colNames ?? [...new Array(matrix.cols)],
      (k) => `C${k + 1}`,
    );
    this.sets = this.spell(
      "SET",
      sets.map((set) => (set.name?.includes(" ") ? undefined : set.name)),
      (k) => `SET${k + 1}`,
    );
    sets.forEach(({ name: original }, k) => {
      if (original?.includes(" "))
        this.renamings.push({ kind: "SET", written: this.sets[k], original });
    });
    this.model = name !== undefined && FREE_NAME.test(name) ? name : "MODEL";
    if (name !== undefined && name !== this.model)
      this.renamings.push({ kind: "MODEL", written: this.model, original: name });
  }

  private spell(
    kind: Renaming["kind"],
    names: (string | undefined)[],
    usual: (k: number) => string,
  ): string[] {
    const taken = new Set<string>();
    const kept = names.map((name) => {
      if (name === undefined || !this.pattern.test(name) || taken.has(name)) return undefined;
      taken.add(name);
      return name;
    });
    let spare = 0;
    return kept.map((name, k) => {
      if (name !== undefined) return name;
      let written = usual(k);
      while (taken.has(written) || written.length > 8) written = `_${(spare++).toString(36)}`;
      taken.add(written);
      const original = names[k];
      if (original !== undefined) this.renamings.push({ kind, written, original });
      return written;
    });
  }
}

export function renamingComment({ kind, written, original }: Renaming): string {
  return `*RENAMED ${kind} ${written} ${quote(original)}`;
}

/** Undoes the renamings that these comments record. One that is damaged stays a comment. */
export function restoreNames(model: Model, comments: string[]): void {
  const originals = new Map<string, string>();
  for (const comment of comments) {
    const [, kind, written, quoted] = DIRECTIVE.exec(comment) ?? [];
    try {
      if (kind) originals.set(`${kind} ${written}`, JSON.parse(quoted));
    } catch {}
  }
  if (originals.size === 0) return;
  const restore = (kind: Renaming["kind"], name: string): string =>
    originals.get(`${kind} ${name}`) ?? name;
  if (model.name !== undefined) model.name = restore("MODEL", model.name);
  if (model.objectiveName !== undefined) model.objectiveName = restore("ROW", model.objectiveName);
  model.rowNames &&= model.rowNames.map((name) => restore("ROW", name));
  model.colNames &&= model.colNames.map((name) => restore("COLUMN", name));
  for (const set of model.sets ?? []) set.name &&= restore("SET", set.name);
}
