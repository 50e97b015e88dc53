import type { Steps } from "@lp/run";
import type { SearchContext } from "../search/context.js";
import type { Heuristic } from "./heuristic.js";
import { rounding } from "./rounding.js";

/** The price of rounding a column up or down. A dive takes the cheapest rounding of all. */
type DivingRule = (context: SearchContext, col: number, isUp: boolean, distance: number) => number;

const byFraction: DivingRule = (_context, _col, _isUp, distance) => distance;

/** The objective's loss for each row that the column covers, which suits set partitioning. */
const byVectorLength: DivingRule = ({ problem: { model, columns } }, col, isUp, distance) => {
  if (isUp !== model.cost[col] >= 0) return Infinity;
  return (
    ((Math.abs(model.cost[col]) + 1e-6) * distance) / (1 + columns.end[col] - columns.start[col])
  );
};

/** Against the locks, so that the rows are repaired while there is still freedom to do so. */
const byMostLocks: DivingRule = ({ problem: { upLocks, downLocks } }, col, isUp, distance) =>
  (isUp ? upLocks[col] >= downLocks[col] : downLocks[col] > upLocks[col]) ? distance : Infinity;

const byPseudocosts: DivingRule = (
  { pseudocosts, relaxation: { colValue } },
  col,
  isUp,
  distance,
) => {
  const [down, up] = [
    pseudocosts.downGain(col, colValue[col]),
    pseudocosts.upGain(col, colValue[col]),
  ];
  return (Math.sqrt(distance) * (1e-6 + (isUp ? up : down))) / (1e-6 + (isUp ? down : up));
};

/** Towards the incumbent, or upwards without one. */
const byGuide: DivingRule = ({ bestPoint, relaxation: { colValue } }, col, isUp, distance) =>
  isUp === (!bestPoint || bestPoint[col] > colValue[col]) ? distance : Infinity;

const SPARE_ROUNDINGS = 50;

const RULES = [byGuide, byVectorLength, byFraction, byPseudocosts, byMostLocks];

/** Rounds one column at a time, propagates and solves again, and tries the other way once on a failure. */
export const diving: Heuristic = {
  name: "diving",
  movesEngine: true,
  *run(context, call, iterations): Steps<void> {
    const { domain, relaxation, run } = context;
    const rule = RULES[call % RULES.length];
    const start = domain.trail.length;
    const limit = run.monitor.iterations + iterations;
    let isAlive = true;
    // A rounding may take no iteration, and an integer without bounds can be rounded for ever.
    let roundings = 2 * context.problem.integers.length + SPARE_ROUNDINGS;
    while (
      isAlive &&
      relaxation.fractional.length > 0 &&
      run.monitor.iterations < limit &&
      roundings-- > 0
    ) {
      const bound = cheapestRounding(context, rule);
      const below = Math.floor(relaxation.colValue[bound >> 1]);
      const mark = domain.trail.length;
      isAlive = yield* step(context, bound, below, limit);
      if (!isAlive) {
        domain.backtrack(mark);
        isAlive = yield* step(context, bound ^ 1, below, limit);
      }
      if (isAlive && relaxation.fractional.length > 0) yield* rounding.run(context, 0, 0);
    }
    if (isAlive && relaxation.fractional.length === 0)
      yield* context.incumbents.offer(relaxation.colValue);
    domain.backtrack(start);
  },
};

function* step(
  context: SearchContext,
  bound: number,
  below: number,
  limit: number,
): Steps<boolean> {
  const { domain, relaxation, run } = context;
  domain.tighten(bound, bound & 1 ? below : below + 1);
  if (
    !context.propagate() ||
    (yield* relaxation.attempt(limit - run.monitor.iterations)) !== "optimal"
  )
    return false;
  relaxation.readSolution();
  return true;
}

/** The bound to change, numbered as `Domain` does. General integers come after binaries. */
function cheapestRounding(context: SearchContext, rule: DivingRule): number {
  const { colValue, fractional } = context.relaxation;
  let best = 2 * fractional[0];
  let cheapest = Infinity;
  for (const col of fractional) {
    const fraction = colValue[col] - Math.floor(colValue[col]);
    const penalty = context.domain.isBinary(col) ? 1 : 1000;
    for (let bound = 2 * col; bound < 2 * col + 2; bound++) {
      const price = penalty * rule(context, col, !(bound & 1), bound & 1 ? fraction : 1 - fraction);
      if (price >= cheapest) continue;
      best = bound;
      cheapest = price;
    }
  }
  return best;
}
