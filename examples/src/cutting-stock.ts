// Gilmore and Gomory's column generation: cut orders from the fewest rolls. A column is a pattern.
import { LpSolver } from "@lp/simplex";
import { ModelBuilder, solveSync, sum } from "@lp/solver";

const ROLL = 110;
const orders = [
  { width: 48, count: 31 },
  { width: 37, count: 52 },
  { width: 25, count: 44 },
  { width: 18, count: 70 },
];

/** The pattern whose pieces are worth most at these prices: a knapsack. */
function bestPattern(prices: Float64Array): { worth: number; pieces: number[] } {
  const roll = new ModelBuilder();
  const pieces = roll.integers("pieces", orders);
  roll.require(sum(orders, (order) => pieces.at(order).times(order.width)).atMost(ROLL));
  roll.maximize(sum(pieces, (count, k) => count.times(prices[k])));
  const results = solveSync(roll);
  return { worth: results.objective, pieces: [...results.values(pieces).values()] };
}

const rows = new ModelBuilder();
for (const { count } of orders) rows.require(sum([]).atLeast(count));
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
const plan = solveSync({ ...patterns, integrality: new Uint8Array(patterns.matrix.cols).fill(1) });
console.log(`these patterns need ${plan.objective} rolls`);
