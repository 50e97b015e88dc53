import { type Model, OptionError, validateModel } from "@lp/model";
import { excerpt } from "@lp/model/internal";
import { MPS_INFINITY, type Warning } from "./conventions.js";
import { type MpsFormat, MpsNames, renamingComment } from "./renaming.js";
import { Warnings } from "./warnings.js";
import { writeBounds, writeColumns, writeSets } from "./write/column-records.js";
import { RecordWriter } from "./write/record-writer.js";
import { writeRanges, writeRightSides, writeRows } from "./write/row-records.js";

export interface WriteMpsOptions {
  /** The default, free MPS, reads back exactly. Fixed MPS has 12 characters for a number. */
  format?: MpsFormat;
  /** How to say "maximize": by default in OBJSENSE, or in PuLP's comment for readers that refuse it. */
  sense?: "section" | "comment";
  /** Told of each name that had to be replaced and each number that will not read back. */
  onWarning?: (warning: Warning) => void;
}

/** Writes a model as MPS in UTF-8. A name that MPS cannot spell is replaced, and kept in a comment. */
export function writeMps(model: Model, options: WriteMpsOptions = {}): Uint8Array {
  const { format = "free", sense = "section", onWarning } = options;
  if (format !== "free" && format !== "fixed")
    throw new OptionError("format", 'must be "free" or "fixed"');
  if (sense !== "section" && sense !== "comment")
    throw new OptionError("sense", 'must be "section" or "comment"');
  validateModel(model);
  const warnings = new Warnings();
  const names = new MpsNames(model, format);
  const out = new RecordWriter(format, warnings);
  const maximizes = model.sense === "maximize";
  if (maximizes && sense === "comment") out.line("*SENSE:Maximize");
  for (const renaming of names.renamings) {
    out.line(renamingComment(renaming));
    warnings.add(
      "renamed",
      undefined,
      () => `the name ${excerpt(renaming.original)} is written as ${renaming.written}`,
    );
  }
  out.line(`NAME          ${names.model}`);
  if (maximizes && sense === "section") out.line("OBJSENSE\n    MAX");
  writeRows(out, model, names);
  writeColumns(out, model, names);
  writeRightSides(out, model, names);
  writeRanges(out, model, names);
  writeBounds(out, model, names);
  writeSets(out, model, names);
  out.line("ENDATA");
  warnOfHugeBounds(model, warnings);
  for (const warning of warnings.list()) onWarning?.(warning);
  return out.bytes();
}

function warnOfHugeBounds(
  { colLower, colUpper, rowLower, rowUpper }: Model,
  warnings: Warnings,
): void {
  for (const bounds of [colLower, colUpper, rowLower, rowUpper]) {
    for (const bound of bounds.filter(
      (size) => Math.abs(size) >= MPS_INFINITY && Number.isFinite(size),
    )) {
      warnings.add("huge", undefined, () => `the bound ${bound} will be read as infinite`);
    }
  }
}
