import { type Model, ParseError } from "@lp/model";
import { excerpt, restoreNames, Warnings } from "@lp/model/internal";
import { BoundsSection } from "./bounds-section.js";
import { ColumnsSection } from "./columns-section.js";
import { RowValuesSection, rowBounds } from "./row-bounds.js";
import { RowsSection } from "./rows-section.js";
import { Scanner } from "./scanner.js";
import { SosSection } from "./sos-section.js";

const PREAMBLE = ["NAME", "OBJSENSE", "OBJSENS", "OBJNAME"];
const SECTIONS = [...PREAMBLE, "ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "SOS", "ENDATA"];

/** Skipping any of these would be solving a different problem. */
const UNSUPPORTED = [
  "QUADOBJ",
  "QMATRIX",
  "QSECTION",
  "QCMATRIX",
  "CSECTION",
  "INDICATORS",
  "GENCONS",
  "PWLOBJ",
  "LAZYCONS",
  "USERCUTS",
  "SETS",
];

const LONGEST_TITLE = 10;

/** One pass over a file, as free or as fixed MPS. */
export class MpsParser {
  readonly warnings: Warnings = new Warnings();
  readonly scanner: Scanner;
  private readonly rows: RowsSection;
  /** The header on which the scanner stands. */
  private section: string = "";
  private name: string = "";
  private sense: Model["sense"] | undefined = undefined;
  private hasColumns: boolean = false;

  constructor(bytes: Uint8Array, isFixed: boolean) {
    this.scanner = new Scanner(bytes, isFixed);
    this.rows = new RowsSection(this.scanner, this.warnings);
  }

  parse(): Model {
    const { scanner, rows, warnings } = this;
    this.skipTitle();
    while (PREAMBLE.includes(this.section)) this.readPreamble();
    if (this.section !== "ROWS") scanner.fail(`ROWS must come before ${this.section}`);
    this.readData(rows, true);
    if (rows.wantedObjective !== undefined && rows.objectiveName === undefined) {
      scanner.fail(`OBJNAME names ${excerpt(rows.wantedObjective)}, which is not an N row`);
    }
    const columns = new ColumnsSection(scanner, rows);
    this.hasColumns = true;
    if (this.isAt("COLUMNS")) this.readData(columns, true);

    const rightSides = new RowValuesSection("RHS", scanner, rows, warnings);
    const ranges = new RowValuesSection("RANGES", scanner, rows, warnings);
    const bounds = new BoundsSection(scanner, columns, warnings);
    const sos = new SosSection(scanner, columns);
    while (!this.isAt("ENDATA")) {
      if (this.isAt("RHS")) this.readData(rightSides, true);
      else if (this.isAt("RANGES")) this.readData(ranges, true);
      else if (this.isAt("BOUNDS")) this.readData(bounds, true);
      else if (this.isAt("SOS")) this.readData(sos, false);
      else if (this.isAt("OBJSENSE")) this.readPreamble();
      else scanner.fail(`${this.section} is out of place here`);
    }
    bounds.applyDefaults();

    const sets = sos.sets();
    const model: Model = {
      sense: this.sense ?? this.senseFromComment(),
      cost: columns.costs(),
      colLower: bounds.lower,
      colUpper: bounds.upper,
      ...rowBounds(rows, rightSides, ranges),
      matrix: columns.matrix(),
      ...(bounds.integrality.some(Boolean) && { integrality: bounds.integrality }),
      ...(sets.length > 0 && { sets }),
      ...(this.name !== "" && { name: this.name }),
      ...(rows.objectiveName !== undefined && { objectiveName: rows.objectiveName }),
      colNames: columns.table.names(),
      rowNames: rows.names(),
    };
    restoreNames(model, scanner.directives);
    return model;
  }

  /** A few lines of other text may stand before the first section. */
  private skipTitle(): void {
    const { scanner } = this;
    let fault: ParseError | undefined;
    let lines = 0;
    const readLine = (): void => {
      fault ??= new ParseError(
        `this is no model that we know: MPS begins with NAME or ROWS, not ${scanner.quoted(0)}`,
        scanner.line,
      );
      if (++lines > LONGEST_TITLE) throw fault;
    };
    try {
      this.readData({ readLine }, false);
    } catch (error) {
      throw fault ?? error;
    }
    if (fault && this.section !== "NAME") throw fault;
    if (fault)
      this.warnings.add("title", fault.line, () => "the text before NAME is taken as a title");
  }

  private isAt(section: string): boolean {
    return this.section === section;
  }

  /** Hands over each line up to the next header. */
  private readData(reader: { readLine(): void }, isAligned: boolean): void {
    const { scanner } = this;
    while (scanner.nextLine()) {
      if ((scanner.isFlushLeft || scanner.fieldCount === 1) && this.enterSection()) return;
      if (isAligned) scanner.alignFields();
      reader.readLine();
    }
    throw new ParseError(
      scanner.line === 0 ? "the file is empty" : "there is no ENDATA: the file may be cut short",
      scanner.line || undefined,
    );
  }

  /** Data may stand flush left too, and begin with a name that is also a keyword. */
  private enterSection(): boolean {
    const { scanner } = this;
    const word = scanner.keyword(0);
    const mayTakeWords = PREAMBLE.includes(word) && (!this.hasColumns || scanner.fieldCount === 2);
    if (SECTIONS.includes(word) && (scanner.fieldCount === 1 || mayTakeWords)) {
      if (!scanner.isFlushLeft && this.isAt("OBJNAME") && this.rows.wantedObjective === undefined)
        return false;
      this.section = word === "OBJSENS" ? "OBJSENSE" : word;
      return true;
    }
    if (scanner.isFlushLeft && UNSUPPORTED.includes(word))
      scanner.fail(`the section ${word} is not supported`);
    if (
      scanner.isFlushLeft &&
      scanner.fieldCount === 1 &&
      this.hasColumns &&
      !this.isAt("OBJSENSE")
    ) {
      scanner.fail(`${scanner.quoted(0)} is not a section of MPS`);
    }
    return false;
  }

  /** Each of these has one value, on its own line or on the next. */
  private readPreamble(): void {
    const { scanner, section } = this;
    let hasValue = false;
    const take = (field: number): void => {
      if (hasValue) scanner.fail(`${scanner.quoted(field)} is not a section of MPS`);
      hasValue = true;
      if (section === "NAME") this.name = scanner.textFrom(field).split(/\s\s|\t/)[0];
      else if (section === "OBJNAME") this.rows.wantedObjective = scanner.textFrom(field);
      else this.sense = this.readSense(field);
    };
    if (scanner.fieldCount > 1) take(1);
    this.readData({ readLine: () => take(0) }, false);
    if (!hasValue && section !== "NAME") scanner.fail(`${section} has no value`);
  }

  private readSense(field: number): Model["sense"] {
    const word = this.scanner.keyword(field);
    if (/^MAX(IMI[SZ]E)?$/.test(word)) return "maximize";
    if (/^MIN(IMI[SZ]E)?$/.test(word)) return "minimize";
    return this.scanner.fail(`the sense is MIN or MAX, not ${this.scanner.quoted(field)}`);
  }

  private senseFromComment(): Model["sense"] {
    if (!this.scanner.directives.some((comment) => /^SENSE:\s*MAX/i.test(comment)))
      return "minimize";
    this.warnings.add(
      "sense",
      undefined,
      () => "maximizing, as the comment *SENSE:Maximize says; most solvers ignore it",
    );
    return "maximize";
  }
}
