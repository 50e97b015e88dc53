import { ParseError, VariableKind } from "@lp/model";
import { excerpt, ModelDraft, toBound, Warnings } from "@lp/model/internal";
import type { Lexer, Token } from "./lexer.js";

const INFINITY = /^inf(inity)?$/i;

/** Reads the sections of an LP file into a draft. Columns are in the order of their first mention. */
export class LpParser {
  readonly draft: ModelDraft = new ModelDraft();
  readonly warnings: Warnings = new Warnings();
  objectiveName: string | undefined = undefined;
  /** The rows that the file gave no name. */
  readonly unnamedRows: number[] = [];
  private readonly lexer: Lexer;
  private readonly columns: Map<string, number> = new Map();
  private readonly rowNames: Set<string> = new Set();
  private readonly binaries: number[] = [];

  constructor(lexer: Lexer) {
    this.lexer = lexer;
  }

  parse(): void {
    const { lexer, draft } = this;
    draft.sense = lexer.take().section === "maximize" ? "maximize" : "minimize";
    if (lexer.at("label")) this.objectiveName = lexer.take().text;
    draft.offset = this.readSum((col, coefficient) => {
      draft.cost[col] += coefficient;
    });
    while (lexer.token.section !== "end") {
      if (!lexer.at("section"))
        lexer.expected(lexer.isInSection ? "a sign or a section's keyword" : "End");
      const { section, text, line } = lexer.take();
      if (section === "unsupported" || section === "minimize" || section === "maximize") {
        throw new ParseError(
          section === "unsupported"
            ? `the section ${excerpt(text)} is not supported`
            : "there is a second objective",
          line,
        );
      }
      while (lexer.isInSection) {
        if (section === "constraints") this.readConstraint();
        else if (section === "bounds") this.readBound();
        else if (section === "sos") this.readSet();
        else if (section === "binaries") this.binaries.push(this.readColumn());
        else
          draft.integrality[this.readColumn()] |=
            section === "generals" ? VariableKind.integer : VariableKind.semicontinuous;
      }
    }
    lexer.take();
    // Most likely a variable called end stood first on a line, and the model goes on.
    if (!lexer.at("end of file")) lexer.expected("nothing after End");
    for (const col of this.binaries) {
      draft.integrality[col] |= VariableKind.integer;
      draft.colLower[col] = Math.max(0, draft.colLower[col]);
      draft.colUpper[col] = Math.min(1, draft.colUpper[col]);
    }
  }

  /** Reads terms while a sign joins them, and returns the sum of the constants. */
  private readSum(addTerm: (col: number, coefficient: number) => void): number {
    const { lexer } = this;
    let constant = 0;
    for (
      let isFirst = true;
      lexer.at("sign") || (isFirst && (lexer.at("number") || lexer.at("name")));
      isFirst = false
    ) {
      const sign = this.readSigns();
      const { line, text } = lexer.token;
      const number = lexer.at("number") ? lexer.take().value : undefined;
      if (number === undefined && INFINITY.test(text) && lexer.take()) constant += sign * Infinity;
      else if (number !== undefined && !lexer.at("name")) constant += sign * number;
      else if (number === Infinity) throw new ParseError("a coefficient must be finite", line);
      else addTerm(this.readColumn(), sign * (number ?? 1));
    }
    return constant;
  }

  /** `sum R number`, `number R sum` or `number R sum R number`. */
  private readConstraint(): void {
    const { lexer, draft } = this;
    const { line } = lexer.token;
    const name = lexer.at("label") ? lexer.take().text : undefined;
    if (name !== undefined && this.rowNames.has(name))
      throw new ParseError(`there are two constraints named ${excerpt(name)}`, line);
    const range = [-Infinity, Infinity];
    let terms = 0;
    const addTerm = (col: number, coefficient: number): void => {
      terms++;
      draft.addTerm(col, coefficient);
    };
    const isEmpty = lexer.at("relation");
    let constant = this.readSum(addTerm);
    let relation: string | undefined = this.readRelation();
    if (terms > 0 || isEmpty) confine(range, relation, this.readValue());
    else {
      const [left, first] = [constant, relation];
      constant = this.readSum(addTerm);
      confine(range, mirrored(first), left);
      relation = lexer.at("relation") ? this.readRelation() : undefined;
      if (relation && (relation !== first || first === "="))
        throw new ParseError("the two relations of a range must point the same way", line);
      if (relation) confine(range, relation, this.readValue());
    }
    if (!Number.isFinite(constant))
      throw new ParseError("a constant beside variables must be finite", line);
    if (!lexer.token.isFirstOnLine && lexer.isInSection && !lexer.at("label"))
      lexer.expected("the end of the constraint, whose right side is one number");
    const row = draft.closeRow(name ?? "", range[0] - constant, range[1] - constant);
    if (name === undefined) this.unnamedRows.push(row);
    else this.rowNames.add(name);
  }

  /** `x free`, `x R number`, `number R x` or `number R x R number`. */
  private readBound(): void {
    const { lexer, draft } = this;
    const left =
      lexer.at("name") && !INFINITY.test(lexer.token.text)
        ? undefined
        : ([this.readValue(), this.readRelation()] as const);
    const { line, text } = lexer.token;
    const col = this.readColumn();
    const range = [draft.colLower[col], draft.colUpper[col]];
    if (left) confine(range, mirrored(left[1]), left[0]);
    if (!left && lexer.at("name") && lexer.token.text.toLowerCase() === "free" && lexer.take()) {
      // Clp and Cbc write "x <= 4" and then "x Free" for a column with only an upper bound.
      range[0] = -Infinity;
      if (range[1] < Infinity)
        this.warnings.add(
          "free",
          line,
          () => `${excerpt(text)} is free, but keeps its upper bound`,
        );
    } else if (!left || lexer.at("relation")) confine(range, this.readRelation(), this.readValue());
    [draft.colLower[col], draft.colUpper[col]] = range;
  }

  /** `[name:] S1:: x:1 y:2`. */
  private readSet(): void {
    const { lexer } = this;
    const isType = ({ type, text }: Token): boolean => type === "label" && /^s[12]$/i.test(text);
    const { line } = lexer.token;
    const first = lexer.at("label")
      ? lexer.take()
      : lexer.expected("a set such as s: S1:: x:1 y:2");
    const type = isType(lexer.token)
      ? lexer.take()
      : isType(first)
        ? first
        : lexer.expected("S1:: or S2::");
    const members: [weight: number, col: number][] = [];
    while (lexer.at("label") && lexer.isWeightNext()) {
      const col = this.columnNamed(lexer.take().text);
      members.push([this.readValue(), col]);
    }
    members.sort(([one], [other]) => one - other);
    const [weights, columns] = [
      Float64Array.from(members, ([weight]) => weight),
      Int32Array.from(members, ([, col]) => col),
    ];
    if (
      new Set(weights).size + new Set(columns).size < 2 * members.length ||
      !weights.every(Number.isFinite)
    ) {
      throw new ParseError("a set needs distinct variables with distinct finite weights", line);
    }
    this.draft.sets.push({
      type: type.text[1] === "1" ? 1 : 2,
      columns,
      weights,
      ...(type !== first && { name: first.text }),
    });
  }

  private readSigns(): number {
    let sign = 1;
    while (this.lexer.at("sign")) sign *= this.lexer.take().value;
    return sign;
  }

  private readValue(): number {
    const { lexer } = this;
    const sign = this.readSigns();
    if (lexer.at("number")) return sign * lexer.take().value + 0;
    return lexer.at("name") && INFINITY.test(lexer.token.text) && lexer.take()
      ? sign * Infinity
      : lexer.expected("a number");
  }

  private readRelation(): string {
    return this.lexer.at("relation")
      ? this.lexer.take().text
      : this.lexer.expected("a sign, or one of <=, >= and =");
  }

  private readColumn(): number {
    return this.columnNamed(
      this.lexer.at("name") ? this.lexer.take().text : this.lexer.expected("a variable"),
    );
  }

  private columnNamed(name: string): number {
    let col = this.columns.get(name);
    if (col === undefined) {
      col = this.draft.addColumn(name, 0, Infinity, VariableKind.continuous);
      this.columns.set(name, col);
    }
    return col;
  }
}

/** Applies `x relation value` to the range of x. */
function confine(range: number[], relation: string, value: number): void {
  if (relation !== "<") range[0] = toBound(value);
  if (relation !== ">") range[1] = toBound(value);
}

function mirrored(relation: string): string {
  return relation === "<" ? ">" : relation === ">" ? "<" : relation;
}
