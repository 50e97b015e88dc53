import { ModelError } from "../calls/errors.js";
import { BasisStatus, type Solution } from "../data/solution.js";

const POINT = ["objective", "colValue", "rowValue"];
const STOPPED = [...POINT, "basis"];

/** The fields that each status may hold, besides those of every solution. */
const FIELDS: Record<Solution["status"], string[]> = {
  optimal: [...POINT, "colDual", "rowDual", "basis"],
  infeasible: ["dualRay", "crossedBounds"],
  unbounded: ["colValue", "primalRay"],
  "time-limit": STOPPED,
  "iteration-limit": STOPPED,
  "node-limit": STOPPED,
  interrupted: STOPPED,
  "numerical-failure": [...POINT, "reason", "residuals"],
};

export const SOLUTION_STATUSES = /* @__PURE__ */ Object.keys(FIELDS) as Solution["status"][];

/** Throws a {@link ModelError} unless a solution holds what its status says, in arrays that fit. */
export function validateSolution(solution: Solution): void {
  const { status, iterations, nodes, bound, ...rest } = solution;
  if (!SOLUTION_STATUSES.includes(status)) throw new ModelError("a solution needs a known status");
  if (!Number.isInteger(iterations) || !Number.isInteger(nodes ?? 0) || Number.isNaN(bound)) {
    throw new ModelError(
      "a solution's iterations and nodes are whole numbers, and its bound a number",
    );
  }
  const present = Object.entries(rest).filter(([, value]) => value !== undefined);
  const has = (field: string): boolean => present.some(([name]) => name === field);
  for (const [field] of present) {
    if (!FIELDS[status].includes(field))
      throw new ModelError(`a solution that is ${status} has no ${field}`);
  }
  const hasPoint = status === "optimal" || (status !== "unbounded" && POINT.some(has));
  const needed = hasPoint ? [...POINT] : [];
  if (status === "numerical-failure") needed.push("reason");
  if (has("colDual") || has("rowDual")) needed.push("colDual", "rowDual");
  const missing = needed.find((field) => !has(field));
  if (missing) throw new ModelError(`the solution lacks ${missing}`);

  const basis = "basis" in solution ? solution.basis : undefined;
  if (
    basis &&
    [basis.colStatus, basis.rowStatus].some(
      (codes) => !codes?.every((code) => code <= BasisStatus.freeAtZero),
    )
  ) {
    throw new ModelError("the basis lacks statuses, or has an unknown one");
  }
  requireSameLengths([...present, ...Object.entries(basis ?? {})]);
}

function requireSameLengths(fields: [string, unknown][]): void {
  const lengths = new Map<boolean, number>();
  for (const [field, array] of fields) {
    if (!ArrayBuffer.isView(array)) continue;
    const values = array as Float64Array;
    const isByColumn = field.startsWith("col") || field === "primalRay";
    const length = lengths.get(isByColumn) ?? values.length;
    if (values.length !== length)
      throw new ModelError(`${field} has ${values.length} entries, not ${length}`);
    if (!values.every(Number.isFinite))
      throw new ModelError(`${field} has an entry that is not finite`);
    lengths.set(isByColumn, length);
  }
}
