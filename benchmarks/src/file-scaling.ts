// Writes and reads each format at a usual size and at ten times that. Linear cost shows as ratios near 10.
// Usage: file-scaling [SIZE]
import { readDit, writeDit } from "@lp/ditio";
import { readLp, writeLp } from "@lp/lp-format";
import { type Model, ModelBuilder, readJsonModel, sum } from "@lp/model";
import { readBasis, readMps, readSolution, writeBasis, writeMps, writeSolution } from "@lp/mps";
import { readActionLog, writeActionLog } from "@lp/postsolve";
import { presolve } from "@lp/presolve";
import { timed } from "./support/measure.js";
import { Table } from "./support/table.js";

const size = Number(process.argv[2] ?? 100_000);

/** Ten entries in a row, with so many in all. */
function build(nonzeros: number): Model {
  const builder = new ModelBuilder();
  const x = Array.from({ length: nonzeros / 10 }, (_, col) =>
    builder.variable(`x${col}`, { max: col % 9 }),
  );
  const offsets = [0, 1, 2, 3, 5, 8, 13, 21, 34, 55];
  for (const row of x.keys())
    builder.constraint(
      `r${row}`,
      sum(offsets, (step) => x[(row + step) % x.length].times(step + 0.5)),
      { min: 1, max: 90 },
    );
  builder.maximize(sum(x));
  return builder.build();
}

function jsonText({
  colNames = [],
  rowNames = [],
  matrix: { start, index, value },
}: Model): string {
  const column = (col: number): [string, number][] =>
    Array.from(index.subarray(start[col], start[col + 1]), (row, k) => [
      rowNames[row],
      value[start[col] + k],
    ]);
  return JSON.stringify({
    constraints: rowNames.map((name) => [name, { max: 90 }]),
    variables: colNames.map((name, col) => [name, Object.fromEntries(column(col))]),
  });
}

function times(nonzeros: number): Map<string, number> {
  const measured = new Map<string, number>();
  const measure = <Result>(name: string, work: () => Result): Result => {
    const { result, milliseconds } = timed(work);
    measured.set(name, milliseconds);
    return result;
  };
  const both = (
    name: string,
    write: () => Uint8Array,
    read: (bytes: Uint8Array) => unknown,
  ): void => {
    const bytes = measure(`write ${name}`, write);
    measure(`read ${name}`, () => read(bytes));
  };
  const model = measure("build", () => build(nonzeros));
  const { rows, cols } = model.matrix;
  const basis = { colStatus: new Uint8Array(cols).fill(1), rowStatus: new Uint8Array(rows) };
  const reduced = presolve(model, { mode: "min" });
  const json = jsonText(model);
  both("MPS", () => writeMps(model), readMps);
  both("LP", () => writeLp(model), readLp);
  both("DIT", () => writeDit(model), readDit);
  measure("read JSON", () => readJsonModel(json));
  both(
    "basis",
    () => writeBasis(model, basis),
    (bytes) => readBasis(bytes, model),
  );
  both(
    "listing",
    () =>
      writeSolution(model, {
        status: "optimal",
        iterations: 0,
        objective: 0,
        colValue: model.colUpper,
        rowValue: model.rowUpper,
        basis,
      }),
    readSolution,
  );
  if (reduced.status === "reduced") both("log", () => writeActionLog(reduced.log), readActionLog);
  return measured;
}

const [small, large] = [times(size), times(10 * size)];
const table = new Table(["step", `ms at ${size} nonzeros`, `ms at ${10 * size}`, "ratio"]);
for (const [name, time] of small)
  table.row([
    name,
    ...[time, Number(large.get(name)), Number(large.get(name)) / time].map((figure) =>
      figure.toFixed(1),
    ),
  ]);
