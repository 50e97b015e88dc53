// The entry of a program's thread.
import { readFileSync } from "node:fs";
import { writeFully } from "../files/descriptors.js";
import { Arguments, describeArgument, type Option } from "./arguments.js";
import { describeError, ExitCode, Failure } from "./failure.js";
import { assignment } from "./supervision.js";

export interface Program {
  name: string;
  /** What follows the name on the usage line. */
  usage: string;
  summary: string;
  options: Option[];
  /** Returns the exit code. */
  run(args: Arguments): number | Promise<number>;
}

async function runProgram(program: Program, words: string[]): Promise<void> {
  const asks = (...flags: string[]): boolean => words.some((word) => flags.includes(word));
  try {
    if (words.length === 0 || asks("--help", "-help", "-h")) {
      writeFully(1, helpText(program));
      process.exitCode = words.length === 0 ? ExitCode.badUsage : ExitCode.done;
    } else if (asks("--version", "-version")) writeFully(1, `${program.name} ${version()}\n`);
    else process.exitCode = await program.run(new Arguments(words, program.options));
  } catch (error) {
    writeFully(2, `${describeError(program.name, error)}\n`);
    process.exitCode = error instanceof Failure ? error.exitCode : ExitCode.badInput;
  }
}

function helpText({ name, usage, summary, options }: Program): string {
  const heads = options.map((option) => `-${option.keyword} ${describeArgument(option)}`);
  const width = Math.max(...heads.map((head) => head.length));
  return [
    `Usage: ${name} ${usage}`,
    "",
    summary,
    "",
    ...options.map(({ help }, k) => `  ${heads[k].padEnd(width)}  ${help}`),
    "  --help, --version",
    "",
    "A model without a keyword is recognised by content: MPS, LP, JSON or DIT, gzipped or not.",
    "An option such as -txt_sol FILE may also be written --txt-sol FILE or --txt-sol=FILE.",
    "The file - is standard input or output.",
    "Exit codes: 0 done, 1 bad input, 2 bad usage, 3 infeasible, 4 unbounded,",
    "5 stopped early, 6 numerical failure.",
    "",
  ].join("\n");
}

function version(): string {
  return JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")).version;
}

await runProgram((await import(assignment.module))[assignment.name], assignment.words);
