// Gilmore and Gomory's column generation: cut orders from the fewest rolls. A column is a pattern.
import { solveMip } from "@lp/mip";
import { ModelBuilder, sum, VariableKind } from "@lp/model";
import { LpSolver } from "@lp/simplex";

const ROLL = 110;
const orders = [
  { width: 48, count: 31 },
  { width: 37, count: 52 },
  { width: 25, count: 44 },
  { width: 18, count: 70 },
];

/** The pattern whose pieces are worth most at these prices: a knapsack. */
function bestPattern(prices: Float64Array): { worth: number; pieces: Float64Array } {
  const knapsack = new ModelBuilder();
  const pieces = orders.map(({ width }) => knapsack.integer(`width ${width}`));
  knapsack.constraint(
    "roll",
    sum(orders, ({ width }, k) => pieces[k].times(width)),
    { max: ROLL },
  );
  knapsack.maximize(sum(pieces, (piece, k) => piece.times(prices[k])));
  const solution = solveMip(knapsack.build());
  if (solution.status !== "optimal") throw new Error(solution.status);
  return { worth: solution.objective, pieces: solution.colValue };
}

const rows = new ModelBuilder();
for (const { width, count } of orders) rows.constraint(`width ${width}`, 0, { min: count });
const master = new LpSolver(rows.build());
for (const [row, { width }] of orders.entries())
  master.addColumn({ cost: 1, entries: [[row, Math.floor(ROLL / width)]] });

for (;;) {
  const solution = master.solve();
  if (solution.status !== "optimal") throw new Error(solution.status);
  const { worth, pieces } = bestPattern(solution.rowDual);
  if (worth <= 1 + 1e-6) {
    console.log(`no plan needs fewer than ${Math.ceil(solution.objective - 1e-6)} rolls`);
    break;
  }
  master.addColumn({ cost: 1, entries: pieces.entries() });
}

const patterns = master.model();
const integrality = new Uint8Array(patterns.matrix.cols).fill(VariableKind.integer);
const plan = solveMip({ ...patterns, integrality });
if (plan.status === "optimal") console.log(`these patterns need ${plan.objective} rolls`);
