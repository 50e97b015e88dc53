import type { Model, Place } from "@lp/model";
import { nameOf } from "./wording.js";

/** The rows or columns whose names hold the query, in any letter case. An exact name comes first. */
export function findByName(model: Model, kinds: Place["kind"][], query: string): Place[] {
  const wanted = query.trim().toLowerCase();
  const exact: Place[] = [];
  const partial: Place[] = [];
  for (const kind of kinds) {
    const count = kind === "row" ? model.matrix.rows : model.matrix.cols;
    for (let index = 0; index < count; index++) {
      const name = nameOf(model, { kind, index });
      if (name === query.trim()) exact.push({ kind, index });
      else if (name.toLowerCase().includes(wanted)) partial.push({ kind, index });
    }
  }
  return exact.concat(partial);
}
