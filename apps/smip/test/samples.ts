import { readDit, readDitSolution, writeDit, writeDitSolution } from "@lp/ditio";
import { readLp, writeLp } from "@lp/lp-format";
import { readJsonModel, validateBasis, validateModel } from "@lp/model";
import { readBasis, readMps, readSolution, writeBasis, writeMps, writeSolution } from "@lp/mps";
import { listRemovals, postsolve, readActionLog, writeActionLog } from "@lp/postsolve";
import { presolve } from "@lp/presolve";
import { solveLp } from "@lp/simplex";

export const text = (bytes) => new TextDecoder().decode(bytes);

function jsonText({ colNames, rowNames, cost, rowLower, matrix: { start, index, value } }) {
  const entries = (col) =>
    Array.from(index.subarray(start[col], start[col + 1]), (row, k) => [
      rowNames[row],
      value[start[col] + k],
    ]);
  const json = {
    objective: "gain",
    constraints: Object.fromEntries(
      rowNames.map((name, row) => [name, { min: Math.max(-9, rowLower[row]) }]),
    ),
    variables: Object.fromEntries(
      colNames.map((name, col) => [
        name,
        Object.fromEntries([["gain", cost[col]], ...entries(col)]),
      ]),
    ),
    integers: [colNames[0]],
  };
  return new TextEncoder().encode(JSON.stringify(json, undefined, 1));
}

const valid = (read) => (bytes) => {
  const model = read(bytes);
  // A fault here is the reader's, so it must not pass as bad input.
  try {
    validateModel(model);
  } catch (error) {
    throw new Error(`the reader gave an invalid model: ${error.message}`);
  }
  return model;
};

/** For each of our formats, a file about this model and its reader. */
export function sampleFiles(model) {
  const solution = solveLp(model);
  const basis = solution.basis ?? {
    colStatus: new Uint8Array(model.cost.length),
    rowStatus: new Uint8Array(model.rowLower.length).fill(1),
  };
  const reduced = presolve(model, { mode: "all+es" });
  const { log } = reduced.log ? reduced : presolve(model, { mode: "off" });
  return {
    MPS: [writeMps(model), valid(readMps)],
    "fixed MPS": [writeMps(model, { format: "fixed" }), valid(readMps)],
    LP: [writeLp(model), valid(readLp)],
    JSON: [jsonText(model), valid(readJsonModel)],
    basis: [
      writeBasis(model, basis),
      (bytes) => {
        const read = readBasis(bytes, model);
        validateBasis(model, read);
        return read;
      },
    ],
    listing: [writeSolution(model, solution), readSolution],
    log: [
      writeActionLog(log),
      (bytes) => {
        const read = readActionLog(bytes);
        const [colValue, rowValue] = [read.originalCol, read.originalRow].map(
          ({ length }) => new Float64Array(length),
        );
        const point = { objective: 0, colValue, rowValue, colDual: colValue, rowDual: rowValue };
        postsolve(read, { status: "optimal", iterations: 0, ...point });
        listRemovals(read);
        return read;
      },
    ],
    DIT: [writeDit(model), valid(readDit)],
    "DIT solution": [writeDitSolution(solution), readDitSolution],
  };
}
