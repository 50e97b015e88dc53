import type { Model, Place } from "@lp/model";
import { AMOUNT, OBJECT, relaxationOf, validateOptions } from "@lp/model/internal";
import { finish, type Limits, Monitor } from "@lp/run";
import { multiplyTransposed } from "@lp/sparse";
import type { LpSolution } from "../lp-solution.js";
import { LpSolver } from "../lp-solver.js";

/** One bound of a row or a column. */
export interface Conflict extends Place {
  /** If the model has names. */
  name: string | undefined;
  /** Which of its bounds. */
  side: "lower" | "upper";
  /** The value of that bound. */
  bound: number;
}

/** Bounds that no point meets together. */
export interface InfeasibleSet {
  /** Each bound once. */
  conflicts: Conflict[];
  /** Whether it was shown that a point exists without any one of them. False after a stop. */
  isIrreducible: boolean;
}

/** In a ray scaled to a largest entry of 1, a smaller weight plays no part in the proof. */
const LEAST_WEIGHT = 1e-11;

/**
 * An irreducible infeasible set of an LP or of a MIP's relaxation; undefined unless that is proved
 * infeasible. It is Chinneck's deletion filter (1991), on the bounds that a Farkas proof uses.
 */
export function findInfeasibleSet(model: Model, options: Limits = {}): InfeasibleSet | undefined {
  validateOptions(options, { timeLimit: AMOUNT, signal: OBJECT });
  const { timeLimit = Infinity, signal } = options;
  const monitor = new Monitor(options);
  const solver = new LpSolver({ ...model, cost: model.cost?.map(() => 0) });
  const solve = (): LpSolution =>
    solver.solve({
      timeLimit: Math.max(0, timeLimit - monitor.seconds),
      ...(signal && { signal }),
    });
  const first = solve();
  if (first.status !== "infeasible") return undefined;
  const filter = new BoundFilter(relaxationOf(model), solver);
  if (first.crossedBounds)
    return { conflicts: filter.crossed(first.crossedBounds), isIrreducible: true };

  filter.keepProofOf(first, solve);
  let isIrreducible = true;
  for (const conflict of [...filter.active]) {
    if (!filter.active.has(conflict)) continue;
    if (finish(monitor.breathe())) {
      isIrreducible = false;
      break;
    }
    filter.set(conflict, false);
    const solution = solve();
    if (solution.status === "infeasible") filter.keepProofOf(solution, solve);
    else filter.set(conflict, true);
    isIrreducible &&= solution.status === "infeasible" || solution.status === "optimal";
  }
  return { conflicts: filter.all.filter((conflict) => filter.active.has(conflict)), isIrreducible };
}

/** Switches the finite bounds of a solver's model off and on. */
class BoundFilter {
  readonly all: Conflict[] = [];
  readonly active: Set<Conflict>;
  private readonly model: Model;
  private readonly solver: LpSolver;
  private readonly bounds: Record<Place["kind"], Record<Conflict["side"], Float64Array>>;

  constructor(model: Model, solver: LpSolver) {
    this.model = model;
    this.solver = solver;
    this.bounds = {
      row: { lower: model.rowLower.slice(), upper: model.rowUpper.slice() },
      column: { lower: model.colLower.slice(), upper: model.colUpper.slice() },
    };
    for (const kind of ["row", "column"] as const) {
      const names = kind === "row" ? model.rowNames : model.colNames;
      for (const index of this.bounds[kind].lower.keys()) {
        for (const side of ["lower", "upper"] as const) {
          const bound = this.bounds[kind][side][index];
          if (bound !== absent(side))
            this.all.push({ kind, index, name: names?.[index], side, bound });
        }
      }
    }
    this.active = new Set(this.all);
  }

  /** An infinite bound on the wrong side needs no other. */
  crossed(place: Place): Conflict[] {
    const both = this.all.filter(({ kind, index }) => kind === place.kind && index === place.index);
    const infinite = both.find(({ bound }) => !Number.isFinite(bound));
    return infinite ? [infinite] : both;
  }

  set(conflict: Conflict, isOn: boolean): void {
    const { kind, index, side, bound } = conflict;
    const bounds = this.bounds[kind];
    bounds[side][index] = isOn ? bound : absent(side);
    this.solver[kind === "row" ? "setRowBounds" : "setColumnBounds"](
      index,
      bounds.lower[index],
      bounds.upper[index],
    );
    if (isOn) this.active.add(conflict);
    else this.active.delete(conflict);
  }

  /** Drops the bounds that a proof does not use, unless the rest can then not be proved infeasible. */
  keepProofOf({ dualRay }: { dualRay?: Float64Array }, solve: () => LpSolution): void {
    if (!dualRay) return;
    const least =
      LEAST_WEIGHT * dualRay.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0);
    const weights = {
      row: dualRay,
      column: multiplyTransposed(this.model.matrix, dualRay).map((sum) => -sum),
    };
    const unused = [...this.active].filter(
      ({ kind, index, side }) => (side === "lower" ? 1 : -1) * weights[kind][index] <= least,
    );
    for (const conflict of unused) this.set(conflict, false);
    if (unused.length > 0 && solve().status !== "infeasible")
      for (const conflict of unused) this.set(conflict, true);
  }
}

function absent(side: Conflict["side"]): number {
  return side === "lower" ? -Infinity : Infinity;
}
