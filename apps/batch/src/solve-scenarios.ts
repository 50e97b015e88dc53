import { createHash } from "node:crypto";
import { writeDit, writeDitSolution } from "@lp/ditio";
import { solveMipAsync } from "@lp/mip";
import { type Model, ModelError } from "@lp/model";
import {
  AMOUNT,
  CALLBACK,
  excerpt,
  OBJECT,
  refuseSurplus,
  TEXT,
  validateOptions,
} from "@lp/model/internal";
import type { Backlog, Base, Settings } from "./base.js";
import { type Edit, Places } from "./edits.js";
import { Journal } from "./journal.js";
import { shared, solveInPool, THREADS } from "./pool/pool.js";
import type { Outcome, Scenario, ScenarioResult } from "./scenario.js";

/** The options of `solveScenarios`. */
export interface BatchOptions {
  /** The columns whose values each result holds. */
  values?: readonly string[] | undefined;
  /** In seconds, for each scenario. */
  timeLimit?: number | undefined;
  /** The gap that counts as optimal. */
  relativeGap?: number | undefined;
  /** How many scenarios this machine solves at once. By default one for each core. */
  threads?: number | undefined;
  /** The URL of a Redis server. The scenarios are then solved by whoever serves it, and none here. */
  queue?: string | undefined;
  /** A file that keeps each result as it comes. A call with the same inputs goes on from there. */
  journal?: string | undefined;
  /** Stops the batch, and rejects with its reason. */
  signal?: AbortSignal | undefined;
  /** Called with each result, also those of the journal, in no fixed order. */
  onResult?: ((result: ScenarioResult, index: number) => void) | undefined;
  /** Told when Redis is out of reach, or nobody serves it. */
  onWarning?: ((message: string) => void) | undefined;
}

/**
 * Solves each scenario, an LP from the base model's basis and a MIP from its solution. The results are in
 * the order of the scenarios. A wrong change is a `ModelError`, before anything is solved.
 */
export async function solveScenarios(
  model: Model,
  scenarios: Iterable<Scenario>,
  options: BatchOptions = {},
): Promise<ScenarioResult[]> {
  refuseSurplus(arguments, "solveScenarios(model, scenarios, options)", 3);
  validateOptions(options, {
    values: { holds: Array.isArray, wanted: "a list of the names of columns" },
    timeLimit: AMOUNT,
    relativeGap: AMOUNT,
    threads: THREADS,
    queue: TEXT,
    journal: TEXT,
    signal: OBJECT,
    onResult: CALLBACK,
    onWarning: CALLBACK,
  });
  const { timeLimit, relativeGap, signal, onResult, onWarning = (): void => {} } = options;
  const bytes = writeDit(model);
  const places = new Places(model);
  const list = [...scenarios];
  const pending = new Map(list.map((scenario, index) => [index, editsOf(scenario, places)]));
  const columns = (options.values ?? []).map((name) => places.indexOf("column", name));
  const settings: Settings = { columns, ...finiteOnly({ timeLimit, relativeGap }) };
  const hash = createHash("sha256").update(bytes).update(JSON.stringify(settings));
  for (const [index, edits] of pending) hash.update(JSON.stringify([list[index].name, edits]));
  const id = hash.digest("hex").slice(0, 32);

  const results: ScenarioResult[] = new Array(list.length);
  const take = (index: number, outcome: Outcome): void => {
    pending.delete(index);
    results[index] = { scenario: list[index].name, ...outcome };
    onResult?.(results[index], index);
  };
  // Loaded only here, as it takes longer than a small batch.
  const submitter =
    options.queue === undefined
      ? undefined
      : await (await import("./queue/submitter.js")).Submitter.connect(options.queue, onWarning);
  let journal: Journal | undefined;
  try {
    journal = options.journal === undefined ? undefined : new Journal(options.journal, id);
    for (const [index, outcome] of journal?.earlier ?? []) take(index, outcome);
    if (pending.size === 0) return results;
    const solution = await solveMipAsync(model, { timeLimit, relativeGap, signal });
    signal?.throwIfAborted();
    const base: Base = {
      id,
      model: shared(bytes),
      solution: shared(writeDitSolution(solution)),
      settings,
    };
    const finish: Backlog["finish"] = (index, outcome) => {
      journal?.add(index, outcome);
      take(index, outcome);
    };
    const backlog = { base, pending, finish, signal };
    await (submitter ? submitter.solve(backlog) : solveInPool(backlog, options.threads));
    return results;
  } finally {
    journal?.close();
    await submitter?.close();
  }
}

function editsOf(scenario: Scenario, places: Places): Edit[] {
  if (typeof scenario?.name !== "string" || !Array.isArray(scenario.changes))
    throw new ModelError("a scenario is { name, changes: [{ change, row, column, value }] }");
  const edits = new Map<string, Edit>();
  try {
    for (const change of scenario.changes) places.addEdits(change ?? {}, edits);
  } catch (error) {
    throw error instanceof ModelError
      ? new ModelError(`scenario ${excerpt(scenario.name)}: ${error.message}`)
      : error;
  }
  return [...edits.values()];
}

/** JSON has no infinity, and no limit means the same. */
function finiteOnly(limits: Omit<Settings, "columns">): Omit<Settings, "columns"> {
  return Object.fromEntries(Object.entries(limits).filter(([, value]) => Number.isFinite(value)));
}
