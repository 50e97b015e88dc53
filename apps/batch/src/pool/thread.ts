// What each thread of the pool runs.
import { readDit, readDitSolution } from "@lp/ditio";
import { type MipOptions, solveMip } from "@lp/mip";
import type { Model, Solution } from "@lp/model";
import { isDiscrete } from "@lp/model/internal";
import type { Base } from "../base.js";
import { type Edit, edited } from "../edits.js";
import type { Outcome } from "../scenario.js";

export interface Task {
  base: Base;
  edits: Edit[];
}

let opened: { id: string; model: Model; start: MipOptions } | undefined;

/** Every scenario starts from the base's answer, so its result does not depend on what the thread did before. */
export default function solveScenario({ base, edits }: Task): Outcome {
  if (opened?.id !== base.id) {
    const model = readDit(new Uint8Array(base.model));
    opened = {
      id: base.id,
      model,
      start: startFrom(model, readDitSolution(new Uint8Array(base.solution))),
    };
  }
  const { columns, ...limits } = base.settings;
  const solution = solveMip(edited(opened.model, edits), { ...limits, ...opened.start });
  const { objective, colValue } = solution as Partial<Extract<Solution, { status: "optimal" }>>;
  return {
    status: solution.status,
    ...(objective !== undefined &&
      colValue && { objective, values: columns.map((col) => colValue[col]) }),
    ...("reason" in solution && { message: solution.reason }),
  };
}

function startFrom(model: Model, solution: Solution): MipOptions {
  if (!isDiscrete(model)) return { basis: "basis" in solution ? solution.basis : undefined };
  return { start: "objective" in solution ? solution.colValue : undefined };
}
