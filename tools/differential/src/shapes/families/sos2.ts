// Piecewise linear costs with far break points, so that a small amount needs a tiny weight.
import type { Random } from "@lp/test-support";
import { Rational } from "../../rational.js";
import { Draft, type Drawn, sumOf, type Term } from "../draft.js";
import { combinations } from "../oracles/choices.js";
import { draw, drawPowerOfTen, times, total } from "../whole.js";

/** Break points, in order of amount. */
type Curve = { amount: bigint; cost: bigint }[];

/** One row joins the curves, so at a vertex all but one of them stand on a break point. */
export function bestSplit(curves: Curve[], demand: bigint): Rational | undefined {
  let best: Rational | undefined;
  for (const [loose, curve] of curves.entries()) {
    for (const others of combinations(curves.toSpliced(loose, 1))) {
      const rest = costAt(curve, demand - total(others.map(({ amount }) => amount)));
      const cost = rest?.plus(new Rational(total(others.map((point) => point.cost))));
      if (cost && (!best || best.exceeds(cost))) best = cost;
    }
  }
  return best;
}

function costAt(curve: Curve, amount: bigint): Rational | undefined {
  const end = curve.findIndex((point, k) => k > 0 && point.amount >= amount);
  if (end < 0 || amount < curve[0].amount) return undefined;
  const [left, right] = [curve[end - 1], curve[end]];
  return new Rational(
    left.cost * (right.amount - amount) + right.cost * (amount - left.amount),
    right.amount - left.amount,
  );
}

export function sos2(random: Random): Drawn {
  // A curve ends at several times this, and nothing is promised for values beyond 1e9.
  const far = drawPowerOfTen(random, 3, 8);
  const sign = random.pick([1n, 1n, -1n]);
  const curves = times(random.integer(1, 3), () => drawCurve(random, far, sign));
  // Just past a break point of each curve, or anywhere.
  const demand = random.chance(0.8)
    ? total(curves.map((curve) => random.pick(curve.slice(0, -1)).amount)) + draw(random, 1, 9)
    : draw(random, 1, total(curves.map((curve) => curve[curve.length - 1].amount)));

  const draft = new Draft();
  const hasAmounts = random.chance(0.6);
  const weightStep = random.pick([undefined, 1, 1, 1e-9]);
  const grid = { places: 0, spacing: 1 / Number(3n * far) };
  const supplied = curves.flatMap((curve, name): Term[] => {
    const upper = random.pick([1, Infinity]);
    const columns = curve.map(({ cost }, k) =>
      draft.column(`weight${name}_${k}`, { cost: Number(cost), upper, grid }),
    );
    const amounts = curve.map(({ amount }) => Number(amount));
    const weights = amounts.map((amount, k) => (weightStep ? weightStep * (k + 1) : amount));
    draft.sets.push({ type: 2, columns, weights });
    draft.equal(sumOf(columns), 1);
    const terms = columns.map((col, k): Term => [col, amounts[k]]);
    if (!hasAmounts) return terms;
    const amount = draft.column(`amount${name}`, { grid: { places: 0 } });
    draft.equal([...terms, [amount, -1]], 0);
    return [[amount, 1]];
  });
  draft.equal(supplied, Number(demand));
  return { draft, minimum: bestSplit(curves, demand), hasRoom: true };
}

/** Monotone, so that no cost is the small difference of large ones, but neither convex nor concave. */
function drawCurve(random: Random, far: bigint, sign: bigint): Curve {
  const curve: Curve = [{ amount: 0n, cost: 0n }];
  for (let pieces = random.integer(2, 5); pieces > 0; pieces--) {
    const isFar = random.chance(pieces === 1 ? 0.9 : 0.25);
    const width = isFar ? far * draw(random, 1, 3) : draw(random, 1, 50);
    const { amount, cost } = curve[curve.length - 1];
    const rise = width * draw(random, 0, 20) + draw(random, 0, 30);
    curve.push({ amount: amount + width, cost: cost + sign * rise });
  }
  return curve;
}
