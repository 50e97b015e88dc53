import type { Model } from "@lp/model";
import type { VNode } from "preact";
import { isDiscrete } from "../discrete.js";
import { ComparisonTable } from "./comparison-table.js";
import { ProgressChart } from "./progress-chart.js";
import type { Solve } from "./use-solve.js";

export function SolvePanel({
  model,
  mode,
  solve,
}: {
  model: Model;
  mode: string;
  solve: Solve;
}): VNode {
  const { activity, samples, comparison, notice } = solve;
  // The buttons are never truly disabled, which would drop the keyboard's focus.
  const isBusy = activity !== undefined;
  return (
    <section id="solve" aria-labelledby="solve-title">
      <div class="toolbar">
        <h2 id="solve-title">Solve</h2>
        <button
          type="button"
          class="primary"
          aria-disabled={isBusy}
          onClick={() => solve.start(mode)}
        >
          Solve
        </button>
        <button type="button" aria-disabled={!isBusy} onClick={solve.stop}>
          Stop
        </button>
        <button type="button" aria-disabled={isBusy} onClick={() => solve.compare(mode)}>
          Compare with and without presolve
        </button>
        <span role="status">{activity ? `${activity}…` : notice}</span>
      </div>
      {samples.length > 0 && (
        <ProgressChart samples={samples} kind={isDiscrete(model) ? "mip" : "lp"} />
      )}
      {comparison?.mode === mode && <ComparisonTable {...comparison} />}
    </section>
  );
}
