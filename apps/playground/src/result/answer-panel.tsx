import type { Model, Solution } from "@lp/model";
import type { VNode } from "preact";
import { isDiscrete } from "../discrete.js";
import { RegionPlot } from "../region/region-plot.js";
import { ProgressChart } from "../solve/progress-chart.js";
import type { Solve } from "../solve/use-solve.js";
import { counted, formatNumber } from "../wording.js";
import { ConflictList } from "./conflict-list.js";
import { Downloads } from "./downloads.js";
import { SolutionTables } from "./solution-tables.js";

/** A course with fewer different values than this is not worth a chart. */
const LEAST_CHARTED = 4;

export function AnswerPanel({ model, solve }: { model: Model | undefined; solve: Solve }): VNode {
  const { solution, milliseconds = 0, conflict, ranges, samples, activity } = solve;
  const found = solution && "objective" in solution ? solution : undefined;
  const values = new Set(
    samples.flatMap(({ objective, bound }) => [objective, bound]).filter(Number.isFinite),
  );
  return (
    <section id="result" aria-labelledby="result-title">
      <h2 id="result-title" class="unseen">
        Answer
      </h2>
      <div role="status">
        {solution ? (
          <Verdict solution={solution} milliseconds={milliseconds} />
        ) : (
          <p class="quiet">
            {activity === "Solving"
              ? "Solving…"
              : "Not solved yet. Press Solve, or Ctrl+Enter in the editor."}
          </p>
        )}
      </div>
      {conflict && <ConflictList {...conflict} />}
      {solution?.status === "unbounded" && (
        <p>
          The objective can improve without end, so a bound or a constraint is missing.
          {solution.primalRay && " Any multiple of the ray can be added to the values."}
        </p>
      )}
      {model && <RegionPlot model={model} point={found?.colValue} />}
      {model && solution && <SolutionTables model={model} solution={solution} ranges={ranges} />}
      {model && values.size >= LEAST_CHARTED && (
        <ProgressChart samples={samples} kind={isDiscrete(model) ? "mip" : "lp"} />
      )}
      {model && found && (
        <Downloads
          files={[
            {
              label: "Solution",
              name: "solution.txt",
              write: (service) => service.writeListing(model, found),
            },
          ]}
        />
      )}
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
