import type { VNode } from "preact";
import { formatCount } from "../wording.js";
import type { Comparison } from "../worker/solve.js";

export function ComparisonTable({ withPresolve, withoutPresolve }: Comparison): VNode {
  const hasNodes = withPresolve.solution.nodes !== undefined;
  return (
    <table id="comparison">
      <caption>
        Times include presolve and postsolve. A short solve is repeated, and its best time is shown.
      </caption>
      <thead>
        <tr>
          <th>Presolve</th>
          <th>Status</th>
          <th class="number">Time, ms</th>
          <th class="number">Iterations</th>
          {hasNodes && <th class="number">Nodes</th>}
        </tr>
      </thead>
      <tbody>
        {Object.entries({ With: withPresolve, Without: withoutPresolve }).map(
          ([label, { solution, milliseconds }]) => (
            <tr key={label}>
              <th scope="row">{label}</th>
              <td>{solution.status}</td>
              <td class="number">{milliseconds.toFixed(1)}</td>
              <td class="number">{formatCount(solution.iterations)}</td>
              {hasNodes && <td class="number">{formatCount(solution.nodes ?? 0)}</td>}
            </tr>
          ),
        )}
      </tbody>
    </table>
  );
}
