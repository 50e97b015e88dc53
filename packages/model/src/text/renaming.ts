// A format may be unable to spell a name. Its writer then replaces the name and notes that in a
// comment, `RENAMED ROW R12 "the old name"`, from which its reader puts the name back.
import type { Model } from "../model.js";
import { excerpt, quote } from "./tokens.js";
import type { Warnings } from "./warnings.js";

const COMMENT = /^RENAMED (ROW|COLUMN|SET|MODEL) (\S+) (".*")$/;

/** Other readers have a limit on the length of a line, so a long name takes several comments. */
const PIECE_LENGTH = 30;

interface Renaming {
  kind: "ROW" | "COLUMN" | "SET" | "MODEL";
  written: string;
  original: string;
}

/** The names of a model as a file spells them: unique, and made up where the model has none. */
export class SpelledNames {
  readonly model: string;
  readonly objective: string;
  readonly rows: string[];
  readonly columns: string[];
  readonly sets: string[];
  private readonly renamings: Renaming[] = [];

  /** `canSpell` is for rows and columns, and `isWord` for the names that stand outside any field. */
  constructor(
    { matrix, name, objectiveName, rowNames, colNames, sets = [] }: Model,
    canSpell: (name: string) => boolean,
    isWord: (name: string) => boolean = canSpell,
  ) {
    const rowsAndObjective = [...(rowNames ?? new Array(matrix.rows)), objectiveName];
    this.rows = this.spell("ROW", rowsAndObjective, canSpell, (k) =>
      k < matrix.rows ? `R${k + 1}` : "OBJ",
    );
    this.objective = this.rows.pop() as string;
    this.columns = this.spell(
      "COLUMN",
      colNames ?? [...new Array(matrix.cols)],
      canSpell,
      usualColumn,
    );
    this.sets = this.spell(
      "SET",
      sets.map((set) => set.name),
      isWord,
      (k) => `SET${k + 1}`,
    );
    [this.model] = this.spell("MODEL", [name], isWord, () => "MODEL");
  }

  /** Replaces more columns' names. The others stay as they are, since stored bases refer to them. */
  replaceColumns(isReserved: (name: string) => boolean): void {
    const { columns } = this;
    if (!columns.some(isReserved)) return;
    const canSpell = (name: string): boolean => !isReserved(name);
    this.spell("COLUMN", columns, canSpell, usualColumn).forEach((name, col) => {
      columns[col] = name;
    });
  }

  /** The comments that record the replacements, without their comment sign. */
  comments(warnings?: Warnings): string[] {
    return this.renamings.flatMap(({ kind, written, original }) => {
      warnings?.add(
        "renamed",
        undefined,
        () => `the name ${excerpt(original)} is written as ${written}`,
      );
      const pieces = Array.from(
        { length: Math.max(1, Math.ceil(original.length / PIECE_LENGTH)) },
        (_, k) => original.slice(k * PIECE_LENGTH, (k + 1) * PIECE_LENGTH),
      );
      return pieces.map((piece) => `RENAMED ${kind} ${written} ${quote(piece)}`);
    });
  }

  private spell(
    kind: Renaming["kind"],
    names: (string | undefined)[],
    canSpell: (name: string) => boolean,
    usual: (k: number) => string,
  ): string[] {
    const taken = new Set<string>();
    const kept = names.map((name) => {
      if (name === undefined || !canSpell(name) || taken.has(name)) return undefined;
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

function usualColumn(col: number): string {
  return `C${col + 1}`;
}

/** Undoes the replacements that these comments record. One that is damaged stays a comment. */
export function restoreNames(model: Model, comments: string[]): void {
  const originals = new Map<string, string>();
  for (const comment of comments) {
    const [, kind, written, quoted] = COMMENT.exec(comment) ?? [];
    const key = `${kind} ${written}`;
    try {
      if (kind) originals.set(key, (originals.get(key) ?? "") + JSON.parse(quoted));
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
