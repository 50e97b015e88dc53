import type { Flag, PresolveStats } from "@lp/presolve";
import type { VNode } from "preact";
import { formatCount } from "../wording.js";
import { FLAGS, removedBy, switched } from "./flags.js";

interface Props {
  flags: Set<Flag>;
  onChange: (flags: Set<Flag>) => void;
  stats: PresolveStats | undefined;
}

export function RulesPanel({ flags, onChange, stats }: Props): VNode {
  return (
    <section id="rules" aria-labelledby="rules-title">
      <h2 id="rules-title">Rules, and what each removed</h2>
      <table>
        <thead>
          <tr>
            <th>Rule</th>
            <th class="number">Rows</th>
            <th class="number">Columns</th>
            <th class="number">Nonzeros</th>
          </tr>
        </thead>
        {(Object.keys(FLAGS) as Flag[]).map((flag) => {
          const removed = stats && removedBy(flag, stats);
          return (
            <tbody key={flag} id={`flag-${flag}`}>
              <tr>
                <td>
                  <label>
                    <input
                      type="checkbox"
                      role="switch"
                      checked={flags.has(flag)}
                      aria-checked={flags.has(flag)}
                      aria-describedby={`about-${flag}`}
                      onChange={({ currentTarget }) =>
                        onChange(switched(flags, flag, currentTarget.checked))
                      }
                    />
                    <span>
                      <b>{FLAGS[flag].title}</b> <code>{flag}</code>
                    </span>
                  </label>
                </td>
                {(["rows", "cols", "nonzeros"] as const).map((key) => (
                  <td key={key} class={removed?.[key] ? "number" : "number quiet"}>
                    {removed && formatCount(removed[key])}
                  </td>
                ))}
              </tr>
              <tr>
                <td colSpan={4}>
                  <small id={`about-${flag}`}>{FLAGS[flag].sentence}</small>
                </td>
              </tr>
            </tbody>
          );
        })}
      </table>
      <small>A substitution can add entries, and then its count of nonzeros is negative.</small>
    </section>
  );
}
