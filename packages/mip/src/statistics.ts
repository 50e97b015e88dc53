import { CUT_NAMES, type CutName, HEURISTIC_NAMES, type HeuristicName } from "./component-names.js";

/** Counters that show which parts of the search paid. Those of sub-searches count as their heuristic's. */
export interface MipStatistics {
  /** Cuts that were violated, that went into the LP, and that were still there at the root's end. */
  cuts: Record<CutName | "lazy", { found: number; added: number; kept: number }>;
  /** Runs, the incumbents that they found, and the simplex iterations and entries touched that they took. */
  heuristics: Record<
    HeuristicName,
    { calls: number; incumbents: number; iterations: number; work: number }
  >;
  /** Simplex iterations by purpose. */
  iterations: { root: number; cuts: number; strongBranching: number; nodes: number };
  /** How often the model was presolved again, with what had been fixed. */
  restarts: number;
  /** Sets of bounds that were found to hold no better solution. */
  conflicts: number;
  /** Rows that were added to rule out symmetric copies of solutions. */
  symmetryRows: number;
  /** Parts of the model that share no row with the rest, and were solved on their own. */
  components: number;
}

export function emptyStatistics(): MipStatistics {
  const table = <Name extends string, Row>(names: readonly Name[], row: Row): Record<Name, Row> => {
    const rows = {} as Record<Name, Row>;
    for (const name of names) rows[name] = { ...row };
    return rows;
  };
  return {
    cuts: table([...CUT_NAMES, "lazy"], { found: 0, added: 0, kept: 0 }),
    heuristics: table(HEURISTIC_NAMES, { calls: 0, incumbents: 0, iterations: 0, work: 0 }),
    iterations: { root: 0, cuts: 0, strongBranching: 0, nodes: 0 },
    restarts: 0,
    conflicts: 0,
    symmetryRows: 0,
    components: 0,
  };
}
