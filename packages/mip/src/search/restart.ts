import type { SearchContext } from "./context.js";

const MOST_RESTARTS = 8;

/** The share of integer columns that must be fixed: at the root, and where a tree would be lost. */
const FIXED_AT_ROOT = 0.2;
const FIXED_IN_TREE = 0.4;
const LARGEST_TREE_TO_LOSE = 1000;

/** Whether so many columns are fixed for good that presolving what is left will pay. */
export function shouldRestart(
  { problem, run, globalLower, globalUpper }: SearchContext,
  treeNodes: number,
): boolean {
  const { model, integers } = problem;
  if (
    !run.uses("restarts") ||
    run.settings.presolve === "off" ||
    run.statistics.restarts >= MOST_RESTARTS
  )
    return false;
  let fixed = 0;
  for (const col of integers) {
    if (
      globalLower[col] === globalUpper[col] &&
      model.colLower[col] < model.colUpper[col] &&
      model.integrality?.[col] === 1
    )
      fixed++;
  }
  return (
    treeNodes <= LARGEST_TREE_TO_LOSE &&
    fixed > (treeNodes === 0 ? FIXED_AT_ROOT : FIXED_IN_TREE) * integers.length
  );
}
