import type { Model } from "@lp/model";
import type { InfeasibleSet } from "@lp/simplex";
import type { VNode } from "preact";
import { formatNumber, nameOf } from "../wording.js";

export function ConflictList({
  model,
  conflict,
}: {
  model: Model;
  conflict: InfeasibleSet | "none";
}): VNode {
  if (conflict === "none")
    return (
      <p id="conflict">
        No rows were found to conflict by themselves. A model can also be infeasible through its
        integers alone.
      </p>
    );
  return (
    <div id="conflict">
      <h3>Conflict</h3>
      <p>
        No point meets all of these.{" "}
        {conflict.isIrreducible
          ? "Without any one of them the rest can be met."
          : "Some may not be needed."}
      </p>
      <ul>
        {conflict.conflicts
          .toSorted((first, second) => second.kind.localeCompare(first.kind))
          .map((each) => (
            <li key={`${each.kind} ${each.index} ${each.side}`}>
              {each.kind}{" "}
              <b>
                <bdi>{nameOf(model, each)}</bdi>
              </b>{" "}
              {each.side === "lower" ? "≥" : "≤"} {formatNumber(each.bound)}
            </li>
          ))}
      </ul>
    </div>
  );
}
