// How far past its time limit each call returns on large models, and how long the asynchronous solves
// hold the event loop.
// Usage: overrun [NONZEROS]
import { runInNewContext } from "node:vm";
import { solveMip, solveMipAsync } from "@lp/mip";
import type { Model } from "@lp/model";
import { presolve } from "@lp/presolve";
import { findInfeasibleSet, solveLp, solveLpAsync } from "@lp/simplex";
import { LARGE_MODELS, madeInfeasible } from "./support/large-models.js";
import { timed } from "./support/measure.js";
import { Table } from "./support/table.js";

/** In seconds. Each tends to fall in another phase: checking, presolve, the first LP, cuts. */
const LIMITS = [0.1, 0.4, 1, 3];
const ASYNCHRONOUS_LIMIT = 3;

/** A blocking call that is so many seconds late is ended, as it may go on for hours. */
const PATIENCE = 5;

const nonzeros = Number(process.argv[2] ?? 3_000_000);
if (!(nonzeros >= 10_000)) throw new Error("the size is a number of nonzeros, 10000 or more");

interface Figure {
  seconds: number;
  limit?: number;
}

/** Infinite if the call had to be ended. */
function secondsPast(limit: number, call: (timeLimit: number) => unknown): number {
  const work = (): number => timed(() => call(limit), 1).milliseconds / 1000 - limit;
  try {
    return runInNewContext("work()", { work }, { timeout: Math.ceil(1000 * (limit + PATIENCE)) });
  } catch (error) {
    if ((error as { code?: string }).code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return Infinity;
    throw error;
  }
}

/** Undefined if the call was done before every limit. */
function worstOverrun(call: (timeLimit: number) => unknown): Figure | undefined {
  let worst: Figure | undefined;
  for (const limit of LIMITS) {
    // The garbage of one call is not charged to the next.
    globalThis.gc?.();
    const seconds = secondsPast(limit, call);
    if (seconds === Infinity) return { seconds, limit };
    // It would be done before the longer limits too.
    if (seconds < -0.05) break;
    if (!worst || seconds > worst.seconds) worst = { seconds: Math.max(0, seconds), limit };
  }
  return worst;
}

/** The longest wait between two turns of a timer, from the call to its result. */
async function longestHold(call: () => Promise<unknown>): Promise<Figure> {
  globalThis.gc?.();
  let [last, longest] = [performance.now(), 0];
  const turn = (): void => {
    const now = performance.now();
    [last, longest] = [now, Math.max(longest, now - last)];
  };
  const timer = setInterval(turn, 1);
  await call().finally(() => clearInterval(timer));
  turn();
  return { seconds: longest / 1000 };
}

function relaxed({ integrality: _, ...model }: Model): Model {
  return model;
}

function cell(figure: Figure | undefined): string {
  if (!figure) return "-";
  const seconds = figure.seconds === Infinity ? `> ${PATIENCE}` : figure.seconds.toFixed(2);
  return seconds + (figure.limit ? ` at ${figure.limit}` : "");
}

console.log(
  "Seconds past the limit at which that was worst, and seconds that the loop was held.\n",
);
const table = new Table([
  "shape",
  "nonzeros",
  "solveLp".padStart(12),
  "solveMip".padStart(12),
  "presolve".padStart(12),
  "findInfeasibleSet",
  "solveLpAsync",
  "solveMipAsync",
]);
const rows: (Figure | undefined)[][] = [];
for (const [name, make] of Object.entries(LARGE_MODELS)) {
  const model = make(nonzeros);
  const [lp, isMip] = [relaxed(model), model.integrality !== undefined];
  const infeasible = madeInfeasible(lp);
  const options = { timeLimit: ASYNCHRONOUS_LIMIT };
  const figures = [
    worstOverrun((timeLimit) => solveLp(lp, { timeLimit })),
    isMip ? worstOverrun((timeLimit) => solveMip(model, { timeLimit })) : undefined,
    worstOverrun((timeLimit) => presolve(model, { timeLimit })),
    worstOverrun((timeLimit) => findInfeasibleSet(infeasible, { timeLimit })),
    await longestHold(() => solveLpAsync(lp, options)),
    isMip ? await longestHold(() => solveMipAsync(model, options)) : undefined,
  ];
  rows.push(figures);
  table.row([name, model.matrix.value.length, ...figures.map(cell)]);
}
const worst = rows[0].map((_, column) =>
  cell({ seconds: Math.max(...rows.map((figures) => figures[column]?.seconds ?? 0)) }),
);
table.row(["worst", "", ...worst]);
