import { stringify } from "csv-stringify/sync";
import type { ScenarioResult } from "../scenario.js";

/** With "semicolon" it has decimal commas and a byte-order mark, as spreadsheets in much of Europe expect. */
export function writeResults(
  results: ScenarioResult[],
  columns: string[],
  dialect: "comma" | "semicolon",
): Uint8Array {
  const hasMessages = results.some(({ message }) => message !== undefined);
  const withMessage = <Cell>(cells: Cell[], message: Cell): Cell[] =>
    hasMessages ? [...cells, message] : cells;
  const rows = results.map(({ scenario, status, objective, values, message }) =>
    withMessage([scenario, status, objective, ...columns.map((_, k) => values?.[k])], message),
  );
  const isEuropean = dialect === "semicolon";
  const text = stringify(
    [withMessage(["scenario", "status", "objective", ...columns], "message"), ...rows],
    {
      delimiter: isEuropean ? ";" : ",",
      bom: isEuropean,
      cast: {
        // A spreadsheet would take such text for a formula.
        string: (cell) => (/^[=+\-@\t\r]/.test(cell) ? `'${cell}` : cell),
        number: (cell) => String(cell).replace(".", isEuropean ? "," : "."),
      },
    },
  );
  return Buffer.from(text);
}
