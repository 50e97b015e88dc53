import { VariableKind } from "@lp/model";
import type { Warnings } from "@lp/model/internal";
import { excerpt, toBound } from "@lp/model/internal";
import type { ColumnsSection } from "./columns-section.js";
import { FirstSet } from "./first-set.js";
import { UNKNOWN } from "./name-table.js";
import type { Scanner } from "./scanner.js";

const NEEDS_VALUE = ["UP", "LO", "FX", "LI", "UI"];
const TYPES = [...NEEDS_VALUE, "FR", "MI", "PL", "BV", "SC"];

/** BOUNDS, with the defaults that depend on what it leaves out. */
export class BoundsSection {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** The codes are bits: 1 for integer and 2 for semicontinuous. */
  readonly integrality: Uint8Array;
  /** The line that gave each bound, or 0. */
  private readonly lowerLine: Int32Array;
  private readonly upperLine: Int32Array;
  private readonly scanner: Scanner;
  private readonly columns: ColumnsSection;
  private readonly warnings: Warnings;
  private readonly firstSet: FirstSet;

  constructor(scanner: Scanner, columns: ColumnsSection, warnings: Warnings) {
    const cols = columns.table.count;
    this.lower = new Float64Array(cols);
    this.upper = new Float64Array(cols).fill(Infinity);
    this.integrality = columns.marks();
    this.lowerLine = new Int32Array(cols);
    this.upperLine = new Int32Array(cols);
    this.scanner = scanner;
    this.columns = columns;
    this.warnings = warnings;
    this.firstSet = new FirstSet("BOUNDS", scanner, warnings);
  }

  readLine(): void {
    const { scanner } = this;
    const { fieldCount } = scanner;
    const type = scanner.keyword(0);
    if (!TYPES.includes(type))
      scanner.fail(`${scanner.quoted(0)} is not a bound type: ${TYPES.join(", ")}`);
    const needsValue = NEEDS_VALUE.includes(type);
    if (fieldCount < (needsValue ? 3 : 2) || fieldCount > 4) {
      scanner.fail(
        `a line of BOUNDS is a type, a set name, a column${needsValue ? " and a number" : ""}`,
      );
    }
    const field =
      fieldCount === 4 || (fieldCount === 3 && !needsValue && this.endsWithColumn()) ? 2 : 1;
    const col = this.columns.require(field);
    const value = field + 1 < fieldCount ? toBound(scanner.number(field + 1)) : Infinity;
    if (field === 1 || this.firstSet.includes(1)) this.apply(type, col, value);
  }

  applyDefaults(): void {
    const { lower, upper, lowerLine, upperLine, warnings } = this;
    const name = (col: number): string => excerpt(this.columns.table.name(col));
    for (let col = 0; col < lower.length; col++) {
      if (lowerLine[col] > 0) continue;
      if (upper[col] < 0) {
        lower[col] = -Infinity;
        warnings.add(
          "negative upper",
          upperLine[col],
          () =>
            `${name(col)} has a negative upper bound and no lower bound, which is taken as -infinity`,
        );
      } else if (upperLine[col] === 0 && this.integrality[col] === VariableKind.integer) {
        upper[col] = 1;
        warnings.add(
          "binary",
          undefined,
          () => `the integer column ${name(col)} has no bound, and is taken as binary`,
        );
      }
    }
  }

  /** Tells "FR set column" from "FR column number". */
  private endsWithColumn(): boolean {
    return this.columns.table.find(2) !== UNKNOWN || Number.isNaN(this.scanner.tryNumber(2));
  }

  private apply(type: string, col: number, value: number): void {
    if (type === "UP" || type === "UI" || type === "FX" || type === "SC")
      this.set(this.upper, this.upperLine, col, value);
    if (type === "LO" || type === "LI" || type === "FX")
      this.set(this.lower, this.lowerLine, col, value);
    if (type === "MI" || type === "FR") this.set(this.lower, this.lowerLine, col, -Infinity);
    if (type === "PL" || type === "FR") this.set(this.upper, this.upperLine, col, Infinity);
    if (type === "BV") {
      this.set(this.lower, this.lowerLine, col, 0);
      this.set(this.upper, this.upperLine, col, 1);
    }
    if (type === "BV" || type === "LI" || type === "UI")
      this.integrality[col] |= VariableKind.integer;
    if (type === "SC") this.integrality[col] |= VariableKind.semicontinuous;
  }

  private set(bounds: Float64Array, lines: Int32Array, col: number, value: number): void {
    const { line } = this.scanner;
    if (lines[col] > 0 && bounds[col] !== value) this.warnOfRepeat(col, lines[col]);
    bounds[col] = value;
    lines[col] = line;
  }

  private warnOfRepeat(col: number, earlierLine: number): void {
    const message = (): string =>
      `this bound of ${excerpt(this.columns.table.name(col))} replaces that of line ${earlierLine}`;
    this.warnings.add("repeated bound", this.scanner.line, message);
  }
}
