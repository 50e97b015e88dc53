import { requireFallBack } from "@lp/model/internal";
import { transpose } from "@lp/sparse";
import { inverseOf, type KernelName, type OpenKernel, type Panels } from "@lp/sparse/internal";
import { builds } from "../builds.js";
import type { PredictorCorrector } from "../method/predictor-corrector.js";
import type { Program } from "../method/program.js";
import type { ReducedSystem } from "../method/reduced-system.js";
import type { Plan } from "./plan.js";
import type { StandardForm } from "./standard-form.js";

/** A form in a kernel. Nothing is allocated there afterwards. */
export interface Loaded {
  memory: OpenKernel<unknown>["memory"];
  system: ReducedSystem;
  method: PredictorCorrector;
}

/** Into the JavaScript build if the other cannot run. */
export function load(
  form: StandardForm,
  plan: Plan,
  panels: Panels,
  name: KernelName | undefined,
): Loaded {
  try {
    return loadInto(form, plan, panels, name);
  } catch (error) {
    requireFallBack(error, name);
    return loadInto(form, plan, panels, "js");
  }
}

function loadInto(
  form: StandardForm,
  plan: Plan,
  panels: Panels,
  name: KernelName | undefined,
): Loaded {
  const { cols, start } = form.matrix;
  const [nodes, lowerEntries, , rowEntries, entries] = panels.sizes;
  const bytes =
    8 * entries +
    12 * lowerEntries +
    4 * rowEntries +
    16 * start[cols] +
    250 * (cols + nodes) +
    2e5;
  const { functions, memory } = builds.open(name, bytes);
  const program = memory.withRoom(() =>
    functions.createProgram(nodes, cols, form.boxed, form.signed, start[cols]),
  );
  fill(program, form, plan);
  const factor = memory.withRoom(() => functions.createFactor(...panels.sizes));
  factor.firstColumn.set(panels.firstColumn);
  factor.rowStart.set(panels.rowStart);
  factor.rowCount.set(panels.rowCount);
  factor.rows.set(panels.rows);
  factor.lower.start.set(panels.lower.start);
  factor.lower.index.set(panels.lower.index);
  factor.layOut();
  const system = memory.withRoom(() => functions.createSystem(program, factor));
  return { memory, system, method: memory.withRoom(() => functions.createMethod(program, system)) };
}

function fill(program: Program, form: StandardForm, { tree, denseColumns }: Plan): void {
  const { rightSide, nodeOf, columnAt } = program;
  const { rows, index } = form.matrix;
  const placeOf = inverseOf(tree.order);
  const byNode = transpose({
    ...form.matrix,
    rows: placeOf.length,
    index: index.map((row) => placeOf[row]),
  });
  const sorted = transpose(byNode);
  program.matrix.start.set(sorted.start);
  program.matrix.index.set(sorted.index);
  program.matrix.value.set(sorted.value);
  program.rowStart.set(byNode.start);
  program.rowIndex.set(byNode.index);
  program.cost.set(form.cost);
  program.upper.set(form.upper);
  for (let row = 0; row < rows; row++) rightSide[placeOf[row]] = form.rightSide[row];
  for (const [k, col] of denseColumns.entries()) {
    nodeOf[col] = placeOf[rows + k];
    columnAt[nodeOf[col]] = col;
  }
}
