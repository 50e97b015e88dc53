import { Random } from "@lp/test-support";
import { ModelBuilder, sum } from "../dist/index.js";

/**
 * A small model of every construct, twice: in a builder, and as plain functions of the integer
 * variables' values, by which it can be enumerated without any of the library's code.
 */
export function randomProblem(seed, { objectives = 1, soft = true } = {}) {
  const random = new Random(seed);
  const builder = new ModelBuilder();
  const rules = [];
  const ranges = [
    [0, 1],
    [0, 1],
    [0, 1],
    [random.integer(-3, 0), random.integer(1, 3)],
    [0, random.integer(2, 4)],
  ];
  const variables = ranges.map(([min, max], k) => {
    if (k < 3) return builder.binary(`b${k}`);
    if (random.chance(0.6)) return builder.integer(`n${k}`, { min, max });
    // Bounds that hold only by way of indicators give no big M.
    const variable = builder.integer(`n${k}`, { min: -Infinity });
    const either = builder.binary(`either${k}`);
    for (const onlyIf of [either, either.not()])
      builder.require(variable.between(min, max), { onlyIf });
    return variable;
  });
  const some = (make, least, most) => Array.from({ length: random.integer(least, most) }, make);
  const literal = (depth = 1) => {
    if (depth > 0 && random.chance(0.3)) {
      const [parts, name] = [some(() => literal(depth - 1), 1, 3), random.pick(["and", "or"])];
      const test = name === "and" ? "every" : "some";
      return [builder[name](parts.map(([part]) => part)), (x) => +parts[test](([, at]) => at(x))];
    }
    const k = random.integer(0, 2);
    return random.chance(0.5) ? [variables[k], (x) => x[k]] : [variables[k].not(), (x) => 1 - x[k]];
  };
  const atom = (depth) => {
    const kind =
      depth > 0
        ? random.pick(["plain", "plain", "max", "min", "abs", "piecewise", "logic"])
        : "plain";
    if (kind === "logic") return literal();
    if (kind === "plain") {
      const k = random.integer(0, 4);
      return [variables[k], (x) => x[k]];
    }
    const parts = some(() => linear(depth - 1), 1, 3);
    const [[first, firstAt]] = parts;
    if (kind === "abs") return [builder.abs(first), (x) => Math.abs(firstAt(x))];
    if (kind !== "piecewise")
      return [
        builder[kind](...parts.map(([part]) => part)),
        (x) => Math[kind](...parts.map(([, at]) => at(x))),
      ];
    const points = [-24, -4, 0, 2, 26]
      .filter((_, k) => k % 4 === 0 || random.chance(0.6))
      .map((x) => [x, random.integer(-6, 6)]);
    rules.push((x) => firstAt(x) >= -24 && firstAt(x) <= 26);
    const height = (x) => {
      const k = Math.max(
        1,
        points.findIndex(([corner]) => corner >= x),
      );
      const share = (x - points[k - 1][0]) / (points[k][0] - points[k - 1][0]);
      return share * points[k][1] + (1 - share) * points[k - 1][1];
    };
    return [builder.piecewise(first, points), (x) => height(firstAt(x))];
  };
  const linear = (depth) => {
    const terms = some(() => [...atom(depth), random.integer(-3, 3)], 1, 2);
    const constant = random.integer(-2, 2);
    return [
      sum(terms, ([term, , factor]) => term.times(factor)).plus(constant),
      (x) => terms.reduce((total, [, at, factor]) => total + factor * at(x), constant),
    ];
  };

  const penalties = [];
  some(
    () => {
      const [[left, leftAt], [right, rightAt]] = [linear(random.integer(0, 2)), linear(0)];
      const relation = random.pick(["atMost", "atLeast", "atMost", "atLeast", "equals"]);
      const conditions = some(() => literal(), 0, 2);
      const penalty = soft && random.chance(0.3) ? random.integer(1, 4) : undefined;
      builder.require(left[relation](right), { onlyIf: conditions.map(([each]) => each), penalty });
      const miss = (x) => {
        if (!conditions.every(([, at]) => at(x))) return 0;
        const excess = leftAt(x) - rightAt(x);
        return Math.max(
          0,
          relation === "atLeast" ? 0 : excess,
          relation === "atMost" ? 0 : -excess,
        );
      };
      if (penalty) penalties.push((x) => penalty * miss(x));
      else rules.push((x) => miss(x) < 1e-9);
    },
    1,
    4,
  );

  const goals = Array.from({ length: objectives }, (_, k) => {
    const [[expression, at], sense] = [linear(2), random.pick(["minimize", "maximize"])];
    builder[sense](expression, objectives > 1 ? { priority: -k } : undefined);
    return { at, sign: sense === "minimize" ? 1 : -1 };
  });
  /** What is minimized, in order. */
  const losses = (x) =>
    goals.map(
      ({ at, sign }, k) =>
        sign * at(x) + (k > 0 ? 0 : penalties.reduce((total, of) => total + of(x), 0)),
    );
  const points = ranges
    .reduce(
      (heads, [min, max]) =>
        heads.flatMap((head) =>
          Array.from({ length: max - min + 1 }, (_, k) => [...head, min + k]),
        ),
      [[]],
    )
    .filter((x) => rules.every((holds) => holds(x)))
    .sort(
      (one, other) =>
        losses(one)
          .map((loss, k) => loss - losses(other)[k])
          .find((gap) => Math.abs(gap) > 1e-9) ?? 0,
    );
  const read = (results) => variables.map((variable) => results.value(variable));
  return { builder, variables, points, losses, read, sign: goals[0].sign, random };
}
