import { describePlace } from "@lp/model";
import type { ActionLog } from "./action-log.js";
import type { Namer } from "./action-type.js";
import { typeOf } from "./actions.js";
import type { RuleName } from "./rule-names.js";

/** A row or column that presolve removed. */
export interface Removal {
  kind: "row" | "column";
  /** In the original model. */
  index: number;
  name: string | undefined;
  rule: RuleName;
  /** One sentence that names the rows and columns involved. */
  reason: string;
}

/** Every removed row and column with its rule and reason, in the order of removal. */
export function listRemovals({ original, actions }: ActionLog): Removal[] {
  const namer: Namer = (kind, index) => describePlace(original, { kind, index });
  const removals: Removal[] = [];
  for (const action of actions) {
    const { removal } = typeOf(action);
    if (!removal) continue;
    const reason = removal.reason(action, namer);
    for (const kind of ["row", "column"] as const) {
      const index = removal[kind]?.(action);
      if (index === undefined) continue;
      const name = (kind === "row" ? original.rowNames : original.colNames)?.[index];
      removals.push({ kind, index, name, rule: action.rule, reason });
    }
  }
  return removals;
}
