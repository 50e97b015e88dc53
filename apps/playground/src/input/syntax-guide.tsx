import type { VNode } from "preact";

const LINES = [
  ["Maximize", "or Minimize, and then the objective"],
  [" profit: 3 x + 2 y", "A name and a colon may be left out"],
  ["Subject To", "then the constraints"],
  [" wood: 2 x + y <= 10", "<=, >= or =, with a number on the right"],
  [" idle: on = 0 -> x <= 0", "holds only if a binary has that value"],
  ["Bounds", "Without one, a variable is 0 or more"],
  [" x <= 4", "or -5 <= x <= 5, or x free"],
  ["Generals", "then the variables that are whole numbers"],
  ["Binaries", "then those that are 0 or 1"],
  ["End", "A backslash begins a comment"],
];

export function SyntaxGuide(): VNode {
  return (
    <details id="syntax">
      <summary>How to write a model</summary>
      <table>
        <caption>
          This is the LP format. MPS and the JSON of YALPS or javascript-lp-solver are read too.
        </caption>
        <tbody>
          {LINES.map(([code, meaning]) => (
            <tr key={code}>
              <th scope="row">
                <code>{code}</code>
              </th>
              <td>{meaning}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </details>
  );
}
