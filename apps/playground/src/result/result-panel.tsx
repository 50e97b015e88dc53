import type { Model, Solution } from "@lp/model";
import type { ComponentChildren, VNode } from "preact";
import type { Solve } from "../solve/use-solve.js";
import { counted, formatNumber } from "../wording.js";
import { ConflictList } from "./conflict-list.js";
import { ValueTable } from "./value-table.js";

type Vectors = Partial<
  Record<"colValue" | "colDual" | "rowValue" | "rowDual" | "primalRay", Float64Array>
>;

interface Props {
  model: Model;
  solve: Solve;
  children: ComponentChildren;
}

export function ResultPanel({ model, solve, children }: Props): VNode {
  const { solution, milliseconds = 0, conflict } = solve;
  const { colValue, colDual, rowValue, rowDual, primalRay } = (solution ?? {}) as Vectors;
  return (
    <section id="result" aria-labelledby="result-title">
      <h2 id="result-title">Result</h2>
      <div role="status">
        {solution ? (
          <Verdict solution={solution} milliseconds={milliseconds} />
        ) : (
          <p class="quiet">Not solved yet.</p>
        )}
      </div>
      {conflict && <ConflictList model={model} conflict={conflict} />}
      {primalRay && (
        <p>The objective improves without end as multiples of the ray are added to the values.</p>
      )}
      {colValue && (
        <div class="tables">
          <ValueTable
            title="Variables"
            model={model}
            kind="column"
            columns={{
              Value: colValue,
              Lower: model.colLower,
              Upper: model.colUpper,
              "Reduced cost": colDual,
              Ray: primalRay,
            }}
          />
          {rowValue && (
            <ValueTable
              title="Constraints"
              model={model}
              kind="row"
              columns={{
                Activity: rowValue,
                Lower: model.rowLower,
                Upper: model.rowUpper,
                Dual: rowDual,
              }}
            />
          )}
        </div>
      )}
      {solution?.status === "optimal" && !rowDual && (
        <p class="quiet">An integer program has no duals.</p>
      )}
      {children}
    </section>
  );
}

function Verdict({ solution, milliseconds }: { solution: Solution; milliseconds: number }): VNode {
  const { status, iterations, nodes, bound = Infinity } = solution;
  const objective = "objective" in solution ? solution.objective : undefined;
  const effort = [
    counted(iterations, "iteration"),
    nodes !== undefined && counted(nodes, "node"),
    `${milliseconds.toFixed(0)} ms`,
  ];
  const facts = {
    Status: status.replace("-", " "),
    Objective: objective !== undefined && formatNumber(objective),
    Bound: Number.isFinite(bound) && formatNumber(bound),
    Reason: "reason" in solution && solution.reason,
    Effort: effort.filter(Boolean).join(", "),
  };
  return (
    <dl>
      {Object.entries(facts).map(
        ([term, value]) =>
          value && (
            <div key={term}>
              <dt>{term}</dt>
              <dd id={term.toLowerCase()}>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
