import type { VNode } from "preact";

const TABS = { model: "Model", presolve: "Presolve" };
export type Tab = keyof typeof TABS;

export function Tabs({ current, onChoose }: { current: Tab; onChoose: (tab: Tab) => void }): VNode {
  const other = current === "model" ? "presolve" : "model";
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    if (key !== "ArrowLeft" && key !== "ArrowRight") return;
    onChoose(other);
    document.getElementById(`${other}-tab`)?.focus();
  };
  return (
    <div role="tablist" aria-label="View">
      {(Object.keys(TABS) as Tab[]).map((tab) => (
        <button
          key={tab}
          id={`${tab}-tab`}
          type="button"
          role="tab"
          aria-selected={tab === current}
          aria-controls={`${tab}-view`}
          tabIndex={tab === current ? 0 : -1}
          onClick={() => onChoose(tab)}
          onKeyDown={onKeyDown}
        >
          {TABS[tab]}
        </button>
      ))}
    </div>
  );
}
