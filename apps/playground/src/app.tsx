import type { Model } from "@lp/model";
import { parseMode } from "@lp/presolve";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { InputPanel } from "./input/input-panel.js";
import { PicturePanel } from "./picture/picture-panel.js";
import { Downloads } from "./result/downloads.js";
import { ResultPanel } from "./result/result-panel.js";
import { modeOf } from "./rules/flags.js";
import { RulesPanel } from "./rules/rules-panel.js";
import { useReduction } from "./rules/use-reduction.js";
import { SolvePanel } from "./solve/solve-panel.js";
import { useSolve } from "./solve/use-solve.js";

export function App(): VNode {
  const [opened, setOpened] = useState<{ model: Model; serial: number }>();
  const open = (model: Model): void =>
    setOpened((last) => ({ model, serial: (last?.serial ?? 0) + 1 }));
  return (
    <>
      <header>
        <h1>See what presolve does</h1>
        <p>
          The @lp playground reduces and solves a linear or integer program in your browser. The
          model is sent nowhere.
        </p>
      </header>
      <main>
        <InputPanel onOpen={open} />
        {opened && <Workbench key={opened.serial} model={opened.model} />}
      </main>
    </>
  );
}

/** Everything about one model. Another model gets a new one, so nothing of the last is left. */
function Workbench({ model }: { model: Model }): VNode {
  const [flags, setFlags] = useState(() => parseMode("all"));
  const mode = modeOf(flags);
  const reducing = useReduction(model, mode);
  const { reduction, isCurrent } = reducing;
  const solve = useSolve(model);
  return (
    <>
      <PicturePanel model={model} {...reducing} />
      <RulesPanel flags={flags} onChange={setFlags} stats={reduction?.stats} />
      <SolvePanel model={model} mode={mode} solve={solve} />
      <ResultPanel model={model} solve={solve}>
        <Downloads
          model={model}
          reduction={isCurrent ? reduction : undefined}
          solution={solve.solution}
        />
      </ResultPanel>
    </>
  );
}
