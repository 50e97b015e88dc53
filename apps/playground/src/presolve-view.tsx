import type { Model } from "@lp/model";
import type { Flag } from "@lp/presolve";
import type { VNode } from "preact";
import { PicturePanel } from "./picture/picture-panel.js";
import { Downloads } from "./result/downloads.js";
import { modeOf } from "./rules/flags.js";
import { RulesPanel } from "./rules/rules-panel.js";
import { useReduction } from "./rules/use-reduction.js";
import { ComparisonTable } from "./solve/comparison-table.js";
import type { Solve } from "./solve/use-solve.js";

interface Props {
  model: Model;
  flags: Set<Flag>;
  onFlags: (flags: Set<Flag>) => void;
  solve: Solve;
}

export function PresolveView({ model, flags, onFlags, solve }: Props): VNode {
  const mode = modeOf(flags);
  const reducing = useReduction(model, mode);
  const { reduction, isCurrent } = reducing;
  const reduced = isCurrent && reduction?.status === "reduced" ? reduction : undefined;
  return (
    <>
      <PicturePanel model={model} {...reducing} />
      <RulesPanel flags={flags} onChange={onFlags} stats={reduction?.stats} />
      <section id="uses" aria-labelledby="uses-title">
        <div class="toolbar">
          <h2 id="uses-title">What it is worth</h2>
          <button
            type="button"
            aria-disabled={solve.activity !== undefined}
            onClick={() => solve.compare(model, mode)}
          >
            Compare with and without presolve
          </button>
        </div>
        {solve.comparison?.mode === mode && <ComparisonTable {...solve.comparison} />}
        <Downloads
          files={[
            {
              label: "Reduced model",
              name: "reduced.mps",
              write: reduced && ((service) => service.writeModel(reduced.model)),
            },
            {
              label: "Action log",
              name: "actions.txt",
              write: reduced && ((service) => service.writeLog(reduced.log)),
            },
          ]}
        />
        <small>
          Solve the reduced model with any solver, and{" "}
          <code>postsolv ANSWER -action actions.txt</code> turns the answer back.
        </small>
      </section>
    </>
  );
}
