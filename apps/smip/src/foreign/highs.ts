import { BasisStatus, ParseError, type Solution } from "@lp/model";
import { excerpt, parseNumber, TokenReader } from "@lp/model/internal";
import { type AnswerFormat, otherModel, type SolverAnswer, statusCode } from "./solver-answer.js";

/** HiGHS's default solution file, which is made of blocks that open with a comment. */
export const highsRaw: AnswerFormat = {
  matches: (text) => /^Model status[ \t]*\n/.test(text),
  read(text, { rows, cols }): SolverAnswer {
    // The blocks' headings are data, so they lose the mark that would have them skipped.
    const reader = new TokenReader(text.replace(/^# /gm, "@").replace(/^#/gm, "_"));
    reader.tryNextLine();
    const answer: SolverAnswer = {
      format: "a HiGHS solution",
      status: statusOf(text.split("\n", 2)[1]),
    };
    let block = "";
    while (reader.tryNextLine()) {
      const word = reader.word();
      if (word === "@Primal" || word === "@Dual" || word === "@Basis") block = word;
      else if (word === "Objective") answer.objective = reader.number();
      else if (word === "@Columns" && block === "@Primal") {
        answer.colNames = [];
        answer.colValue = readValues(reader, "columns", cols, answer.colNames);
      } else if (word === "@Columns" || word === "@Rows") {
        const isRows = word === "@Rows";
        const values = readValues(reader, isRows ? "rows" : "columns", isRows ? rows : cols, []);
        if (block === "@Dual") answer[isRows ? "rowDual" : "colDual"] = values;
        // Its code 4 is "nonbasic", with no side.
        if (block === "@Basis")
          answer[isRows ? "rowStatus" : "colStatus"] = Uint8Array.from(values, (code) => code % 4);
      }
    }
    return answer;
  },
};

/** Lines of a name and a value; with a negative count, only the nonzeros and each with its index. */
function readValues(
  reader: TokenReader,
  kind: "rows" | "columns",
  length: number,
  names: (string | undefined)[],
): Float64Array {
  const count = reader.integer(-length, 2 ** 31);
  if (count >= 0 && count !== length) reader.fail(otherModel(count, kind, length));
  const values = new Float64Array(length);
  for (let k = 0; k < Math.abs(count); k++) {
    const name = reader.nextLine().word();
    const value = reader.finite();
    const index = count < 0 ? reader.integer(0, length - 1) : k;
    values[index] = value;
    names[index] = name.startsWith("_") ? undefined : name;
  }
  return values;
}

/** HiGHS's table for people. */
export const highsPretty: AnswerFormat = {
  matches: (text) => /^Columns[ \t]*\n +Index +Status/.test(text),
  read(text, { rows, cols }): SolverAnswer {
    const lines = text.split("\n");
    const columns = readTable(lines, 0, "columns", cols);
    const rowTable = readTable(lines, cols + 2, "rows", rows);
    const status = /^Model status: (.*)$/m.exec(text)?.[1];
    if (status === undefined) throw new ParseError("the file ends too early: it may be cut short");
    const objective = parseNumber(/^Objective value: *(\S+)/m.exec(text)?.[1] ?? "");
    return {
      format: "a HiGHS table",
      moreDigits: "have HiGHS write it with write_solution_style=0",
      status: statusOf(status),
      ...(Number.isFinite(objective) && { objective }),
      ...(columns.value.every(Number.isFinite) && { colValue: columns.value }),
      ...(columns.dual.every(Number.isFinite) && { colDual: columns.dual, rowDual: rowTable.dual }),
      ...(columns.hasStatus && { colStatus: columns.status, rowStatus: rowTable.status }),
      colNames: columns.names,
    };
  },
};

interface Table {
  value: Float64Array;
  dual: Float64Array;
  status: Uint8Array;
  hasStatus: boolean;
  names: (string | undefined)[];
}

/** The cells are of fixed width, and blank where HiGHS has no value. */
function readTable(
  lines: string[],
  title: number,
  kind: "rows" | "columns",
  length: number,
): Table {
  let count = 0;
  while (/^ +\d+ /.test(lines[title + 2 + count] ?? "")) count++;
  if (count !== length) throw new ParseError(otherModel(count, kind, length), title + 1);
  const body = lines.slice(title + 2, title + 2 + count);
  const cell = (line: string, from: number, to: number): string => line.slice(from, to).trim();
  return {
    value: Float64Array.from(body, (line) => parseNumber(cell(line, 42, 55))),
    dual: Float64Array.from(body, (line) => parseNumber(cell(line, 55, 68))),
    status: Uint8Array.from(body, (line) =>
      cell(line, 9, 16) === ""
        ? BasisStatus.basic
        : statusCode(cell(line, 9, 16), "BS", "UB", "FR"),
    ),
    hasStatus: body.every((line) => cell(line, 9, 16) !== ""),
    names: body.map((line) => line.trimEnd().split(" ").at(-1)),
  };
}

function statusOf(words: string): Solution["status"] {
  const text = words.trim();
  // HiGHS calls a model without columns empty.
  if (text === "Optimal" || text === "Empty") return "optimal";
  if (text === "Infeasible") return "infeasible";
  if (text === "Unbounded") return "unbounded";
  if (text.startsWith("Time limit")) return "time-limit";
  if (text.startsWith("Iteration limit")) return "iteration-limit";
  if (/limit|interrupt|bound on|target/i.test(text)) return "interrupted";
  throw new ParseError(`HiGHS reached no verdict: its status is ${excerpt(text)}`);
}
