import { ParseError } from "@lp/model";
import { excerpt, requireWordLength } from "@lp/model/internal";
import { keywordAt, type Section } from "./keywords.js";

export interface Token {
  /** A label is a name with a colon after it. A relation's text is <, > or =. */
  type: "section" | "label" | "name" | "number" | "sign" | "relation" | "end of file";
  text: string;
  value: number;
  line: number;
  isFirstOnLine: boolean;
  section?: Section;
}

const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+|(?<=\.\d*)[dD][+-]\d+)?/y;
const NAME = /[^\s\d.+\-*^<>=:\\[\]\p{Cc}][^\s+\-*^<>=:\\\p{Cc}]*/uy;
const RELATION = /[<>]=?|=[<>=]?/y;
const COLON = /[ \t]*::?/y;
const WEIGHT = /\s*[\d.+-]/y;
const REST_OF_LINE = /[^\r\n]*/y;

/** Splits LP text into tokens, one ahead. A keyword counts only as the first word of a line. */
export class Lexer {
  token: Token;
  /** The comments that follow their backslash with a capital, which may hold data. */
  readonly directives: string[] = [];
  private readonly text: string;
  private position: number;
  private line: number;
  private isFirstOnLine: boolean = true;

  /** `line` is that of `position`. */
  constructor(text: string, position: number, line: number) {
    this.text = text;
    this.position = position;
    this.line = line;
    this.token = this.scan();
  }

  /** Returns the current token and moves on. */
  take(): Token {
    const { token } = this;
    this.token = this.scan();
    return token;
  }

  at(type: Token["type"]): boolean {
    return this.token.type === type;
  }

  /** Whether the current section has more to read. */
  get isInSection(): boolean {
    return !this.at("section") && !this.at("end of file");
  }

  /** Whether a number follows the current token, which tells a set's member from the next set's name. */
  isWeightNext(): boolean {
    WEIGHT.lastIndex = this.position;
    return WEIGHT.test(this.text);
  }

  expected(what: string): never {
    const { type, text, line } = this.token;
    throw new ParseError(
      type === "end of file"
        ? `expected ${what}: the file may be cut short`
        : `expected ${what}, not ${excerpt(text)}`,
      line,
    );
  }

  private scan(): Token {
    this.skipBlanks();
    const { text, position, line, isFirstOnLine } = this;
    const token: Token = { type: "end of file", text: "", value: 0, line, isFirstOnLine };
    if (position >= text.length) return token;
    this.isFirstOnLine = false;
    const keyword = isFirstOnLine ? keywordAt(text, position) : undefined;
    if (keyword) {
      this.position += keyword.length;
      return {
        ...token,
        type: "section",
        text: text.slice(position, this.position),
        section: keyword.section,
      };
    }
    const first = text[position];
    if (first === "+" || first === "-") {
      if (text[++this.position] === ">")
        throw new ParseError("indicator constraints are not supported", line);
      return this.finish(token, "sign", first, first === "+" ? 1 : -1);
    }
    const number = this.match(NUMBER);
    if (number) {
      // CPLEX lets a name begin with a comma, so 3,5 would be three times a variable.
      if (/^[,.]/.test(text.charAt(this.position)))
        throw new ParseError(`${excerpt(number + this.match(/\S*/y))} is not a number`, line);
      return this.finish(token, "number", number, Number(number.replace(/d/i, "e")));
    }
    const relation = this.match(RELATION);
    if (relation)
      return this.finish(token, "relation", relation.replace(/^=(?=.)|(?<=[<>])=/, ""), 0);
    const name = this.match(NAME);
    if (name) return this.finish(token, this.match(COLON) ? "label" : "name", name, 0);
    throw new ParseError(
      "[*^".includes(first)
        ? "products and quadratic terms are not supported"
        : `${excerpt(first)} cannot stand here`,
      line,
    );
  }

  private finish(token: Token, type: Token["type"], text: string, value: number): Token {
    requireWordLength(text.length, token.line);
    token.type = type;
    token.text = text;
    token.value = value;
    return token;
  }

  /** Moves past the pattern if it is here. Empty if it is not. */
  private match(pattern: RegExp): string {
    pattern.lastIndex = this.position;
    if (!pattern.test(this.text)) return "";
    const found = this.text.slice(this.position, pattern.lastIndex);
    this.position = pattern.lastIndex;
    return found;
  }

  private skipBlanks(): void {
    for (const { text } = this; ; ) {
      const character = text[this.position];
      if (character === "\\") {
        const comment = this.match(REST_OF_LINE).slice(1).trimEnd();
        if (/^[A-Z]/.test(comment)) this.directives.push(comment);
        continue;
      }
      if (character === "\n" || (character === "\r" && text[this.position + 1] !== "\n")) {
        this.line++;
        this.isFirstOnLine = true;
      } else if (
        !(character === " " || character === "\t" || character === "\r" || character === "\u00a0")
      )
        return;
      this.position++;
    }
  }
}
