import type { VNode } from "preact";
import { formatCount } from "../wording.js";
import type { Conflicts } from "../worker/analyse.js";

const MOST_SHOWN = 200;
const LONGEST_LINE = 300;

export function ConflictList({ conflicts, isIrreducible, reason }: Conflicts): VNode {
  return (
    <div class="conflict">
      <h3>Conflict</h3>
      {conflicts.length > 0 && (
        <p>
          These cannot all hold.{" "}
          {isIrreducible ? "Without any one of them, the rest can." : "Some may play no part."}
        </p>
      )}
      <ul>
        {conflicts.slice(0, MOST_SHOWN).map(({ kind, index, text }) => (
          <li key={`${kind} ${index}`}>
            <code>
              {text.length > LONGEST_LINE
                ? `${text.slice(0, LONGEST_LINE - 50)} … ${text.slice(-50)}`
                : text}
            </code>
          </li>
        ))}
      </ul>
      {conflicts.length > MOST_SHOWN && (
        <p>And {formatCount(conflicts.length - MOST_SHOWN)} more.</p>
      )}
      {reason && <p>{reason}</p>}
    </div>
  );
}
