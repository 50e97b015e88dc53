import type { Model, Objective } from "../data/model.js";
import type { Linear } from "./linear.js";

/** An objective as the user gave it, or the penalty of a soft constraint. */
export interface Goal {
  sense: Model["sense"];
  linear: Linear;
  weight: number;
  /** A penalty without one joins the first objective. */
  priority: number | undefined;
}

/** One objective for each priority, the highest first. Each has the sense of its first goal. */
export function blend(objectives: Goal[], penalties: Goal[], cols: number): Objective[] {
  const highest = objectives.reduce((most, goal) => Math.max(most, goal.priority ?? 0), -Infinity);
  const byPriority = new Map<number, Objective>();
  for (const { sense, linear, weight, priority } of [...objectives, ...penalties]) {
    const level = priority ?? (objectives.length > 0 ? highest : 0);
    const blended = byPriority.get(level) ?? { sense, offset: 0, cost: new Float64Array(cols) };
    const factor = sense === blended.sense ? weight : -weight;
    blended.offset += factor * linear.constant;
    for (const [col, coefficient] of linear.terms) blended.cost[col] += factor * coefficient;
    byPriority.set(level, blended);
  }
  return [...byPriority].sort(([one], [other]) => other - one).map(([, blended]) => blended);
}
