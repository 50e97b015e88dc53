import { rmSync, statSync } from "node:fs";
import {
  type Arguments,
  ExitCode,
  Failure,
  located,
  Outputs,
  type Program,
  readInput,
  UsageError,
} from "@lp/cli-kit";
import { InputError, type JsonSettings, type Model } from "@lp/model";
import { columnName } from "@lp/model/internal";
import { readModel } from "@lp/solver";
import { MOST_THREADS } from "../pool/pool.js";
import type { ScenarioResult } from "../scenario.js";
import { serveScenarios } from "../serve-scenarios.js";
import { solveScenarios } from "../solve-scenarios.js";
import { readScenarios } from "../table/read-scenarios.js";
import { writeResults } from "../table/write-results.js";
import { Progress } from "./progress.js";

const OF_SUBMITTER = ["out", "values", "out_format", "time_limit", "gap", "queue"];

export const smipBatch: Program = {
  name: "smip-batch",
  usage: "MODEL SCENARIOS.csv -out RESULTS.csv [options]\n       smip-batch -work URL [options]",
  summary:
    "Solves many scenarios of one model. The table has the columns scenario, change, row, column and\nvalue, and a change is cost, rhs, lower, upper or coefficient. Run it again to go on after a stop.",
  files: 2,
  options: [
    { keyword: "out", argument: "FILE", help: "write each scenario's status and objective" },
    {
      keyword: "values",
      argument: "NAME",
      help: "also the value of this column; * stands for any text",
      mayRepeat: true,
    },
    {
      keyword: "out_format",
      argument: ["comma", "semicolon"],
      help: "semicolon has decimal commas (comma)",
    },
    { keyword: "time_limit", argument: "SECONDS", help: "for each scenario" },
    { keyword: "gap", argument: "SHARE", help: "the relative gap that counts as optimal (1e-6)" },
    {
      keyword: "threads",
      argument: "COUNT",
      help: "how many scenarios to solve at once (the cores)",
    },
    {
      keyword: "queue",
      argument: "URL",
      help: "have the machines that serve this Redis solve them",
    },
    { keyword: "work", argument: "URL", help: "serve this Redis, such as redis://HOST:PORT" },
    {
      keyword: "lease",
      argument: "SECONDS",
      help: "with -work: when a silent machine loses its scenarios (20)",
    },
    { keyword: "v", argument: ["none", "low"], help: "how much to report (low)" },
  ],
  notes: ["Exit codes: 0 every scenario has its row, 1 bad input, 2 bad usage, 5 stopped."],

  async run(args): Promise<number> {
    const stop = new AbortController();
    for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => stop.abort());
    try {
      await (args.get("work") === undefined ? submit : serve)(args, stop.signal);
      return ExitCode.done;
    } catch (error) {
      const isOfFile = error instanceof Error && "path" in error;
      throw error instanceof InputError || isOfFile
        ? new Failure(`smip-batch: ${error.message}`)
        : error;
    }
  },
};

function serve(args: Arguments, signal: AbortSignal): Promise<void> {
  if (args.files.length > 0 || OF_SUBMITTER.some((keyword) => args.get(keyword) !== undefined))
    throw new UsageError("-work takes no files, and only -threads, -lease and -v");
  const progress = new Progress(0, args.get("v") === "none");
  return serveScenarios(args.require("work"), {
    threads: args.count("threads", MOST_THREADS),
    lease: args.count("lease", 86_400),
    signal,
    onWarning: (message) => progress.say(message),
  });
}

async function submit(args: Arguments, signal: AbortSignal): Promise<void> {
  const [modelPath, tablePath] = args.files;
  if (tablePath === undefined)
    throw new UsageError("name the file of a model, and that of its scenarios");
  if (args.get("lease")) throw new UsageError("-lease goes with -work");
  const [timeLimit, relativeGap, threads] = [
    args.amount("time_limit"),
    args.amount("gap"),
    args.count("threads", MOST_THREADS),
  ];
  const out = args.require("out");
  const outputs = Outputs.of(args, ["out"], args.files);
  const warnings: string[] = [];
  let settings: JsonSettings = {};
  const model = readInput(modelPath, (bytes) =>
    readModel(bytes, {
      onWarning: ({ line, message }) =>
        warnings.push(located(modelPath, line, `warning: ${message}`)),
      onSettings: (given) => {
        settings = given;
      },
    }),
  );
  const scenarios = readInput(tablePath, (bytes) => readScenarios(bytes, model));
  const values = [...new Set(args.all("values").flatMap((pattern) => columnsLike(pattern, model)))];
  const journal = outputs.isFile("out") ? `${out}.journal` : undefined;
  const progress = new Progress(scenarios.length, args.get("v") === "none");
  for (const warning of warnings) progress.say(warning);
  let results: ScenarioResult[];
  try {
    results = await solveScenarios(model, scenarios, {
      values,
      timeLimit: timeLimit ?? settings.timeLimit,
      relativeGap: relativeGap ?? settings.relativeGap,
      threads,
      queue: args.get("queue"),
      journal,
      signal,
      onResult: () => progress.advance(),
      onWarning: (message) => progress.say(message),
    });
  } catch (error) {
    if (!signal.aborted) throw error;
    const remedy =
      journal && statSync(journal, { throwIfNoEntry: false })
        ? "; the same command goes on from here"
        : "";
    throw new Failure(`smip-batch: stopped${remedy}`, ExitCode.stopped);
  } finally {
    progress.stop();
  }
  outputs.write({
    out: () =>
      writeResults(results, values, args.get("out_format") === "semicolon" ? "semicolon" : "comma"),
  });
  if (journal) rmSync(journal);
  const counts = new Map<string, number>();
  for (const { status } of results) counts.set(status, (counts.get(status) ?? 0) + 1);
  progress.say(Array.from(counts, ([status, count]) => `${count} ${status}`).join(", "));
}

/** A name that matches nothing is passed on, for the error that suggests another. */
function columnsLike(pattern: string, model: Model): string[] {
  const names = Array.from(model.cost, (_, col) => columnName(model, col));
  if (names.includes(pattern)) return [pattern];
  const pieces = pattern.split("*").map((piece) => piece.replace(/\W/g, "\\$&"));
  const form = new RegExp(`^${pieces.join(".*")}$`, "s");
  const matches = names.filter((name) => form.test(name));
  return matches.length > 0 ? matches : [pattern];
}
