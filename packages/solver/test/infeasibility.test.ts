import { Random } from "@lp/test-support";
import { expect, test } from "vitest";
import { ModelBuilder, readModel, solveSync, sum } from "../dist/index.js";

/** Rows over four binaries, some with a condition, and all 16 points. */
function randomRows(seed) {
  const random = new Random(seed);
  const builder = new ModelBuilder();
  const x = builder.binaries("x", 4);
  const rows = Array.from({ length: 6 }, (_, k) => {
    const factors = [...x].map(() => random.integer(-3, 3));
    const [min, max] = random.pick([
      [1, 1],
      [1, Infinity],
      [-Infinity, 0],
      [-1, 2],
    ]);
    const when = random.chance(0.3) ? random.integer(0, 3) : undefined;
    const onlyIf = when === undefined ? undefined : x.at(when);
    builder.require(sum(x, (each, col) => each.times(factors[col])).between(min, max), {
      name: `r${k}`,
      onlyIf,
    });
    return { factors, when, min, max };
  });
  const points = Array.from({ length: 16 }, (_, bits) =>
    [0, 1, 2, 3].map((col) => (bits >> col) & 1),
  );
  const miss = ({ factors, when, min, max }, point) => {
    const total = factors.reduce((sum, factor, col) => sum + factor * point[col], 0);
    return point[when] === 0 ? 0 : Math.max(0, min - total, total - max);
  };
  const leastMiss = (some) =>
    Math.min(...points.map((point) => some.reduce((total, row) => total + miss(row, point), 0)));
  return { builder, rows, leastMiss };
}

test("a conflict is infeasible, and feasible without any one of its limits", () => {
  let count = 0;
  for (let seed = 0; seed < 150; seed++) {
    const { builder, rows, leastMiss } = randomRows(seed);
    if (leastMiss(rows) === 0) continue;
    count++;
    const { conflicts, isIrreducible } = solveSync(builder).explain();
    const limits = conflicts.flatMap(({ index, min, max }) => [
      ...(min > -Infinity ? [{ ...rows[index], max: Infinity }] : []),
      ...(max < Infinity ? [{ ...rows[index], min: -Infinity }] : []),
    ]);
    expect(isIrreducible).toBe(true);
    expect(leastMiss(limits), `seed ${seed}`).toBeGreaterThan(0);
    for (const limit of limits)
      expect(leastMiss(limits.filter((other) => other !== limit)), `seed ${seed}`).toBe(0);
  }
  expect(count).toBeGreaterThan(50);
});

test("a repair has the least sum of changes, and its model has a solution", () => {
  for (let seed = 0; seed < 100; seed++) {
    const { builder, rows, leastMiss } = randomRows(seed);
    if (leastMiss(rows) === 0) continue;
    const { status, changes, model } = solveSync(builder).repair();
    expect(status).toBe("optimal");
    expect(changes.reduce((total, { from, to }) => total + Math.abs(to - from), 0)).toBeCloseTo(
      leastMiss(rows),
      6,
    );
    expect(solveSync(model).status).toBe("optimal");
  }
});

test("a conflict through a function names the bounds of its arguments, and what it stands for", () => {
  const builder = new ModelBuilder();
  const [x, y] = [builder.variable("x", { max: 3 }), builder.variable("y", { max: 4 })];
  builder.require(x.atLeast(1), { name: "unrelated" });
  const peak = builder.require(builder.max(x, y).atLeast(5), { name: "peak" });
  const results = solveSync(builder);
  expect(String(results.explain()).split("\n").slice(0, 5)).toEqual([
    "These cannot all hold:",
    "  peak: _max3 >= 5",
    "  x <= 3",
    "  y <= 4",
    "  where _max3 = max(x, y)",
  ]);
  const repair = results.repair({ keep: [peak, "y"] });
  expect(String(repair)).toBe("The least change:\n  x: max from 3 to 5");
  expect(solveSync(repair.model).value(x)).toBe(5);
  expect(String(results.repair({ keep: [peak, x, y] }))).toBe("No repair was found (infeasible).");
  expect(() => results.repair({ keep: ["z"] })).toThrow("no constraint or variable");
});

test("presolve's reason is about the conflict", () => {
  const model = readModel(
    "Minimize\n x\nSubject To\n odd: 2 x + 4 y = 7\n other: x + z <= 9\nGenerals\n x y\nEnd",
  );
  const { conflicts, reason } = solveSync(model).explain();
  expect(conflicts.map(({ text }) => text)).toEqual(["odd: 2 x + 4 y = 7"]);
  expect(reason).toContain('"odd"');
});

test("lazy constraints and crossed bounds take part", () => {
  const builder = new ModelBuilder();
  const x = builder.integer("x", { max: 3 });
  const results = solveSync(builder, { lazyConstraints: () => x.atLeast(5) });
  expect(results.explain().conflicts.map(({ text }) => text)).toEqual(["lazy1: x >= 5", "x <= 3"]);
  expect(results.repair().changes).toEqual([
    { kind: "variable", name: "x", limit: "max", from: 3, to: 5 },
  ]);
  builder.variable("y", { min: 2, max: 1 });
  expect(
    solveSync(builder)
      .explain()
      .conflicts.map(({ text }) => text),
  ).toEqual(["2 <= y <= 1"]);
});

test("without time the set is still infeasible, and says that it may be too large", () => {
  const { builder, rows } = [...new Array(20).keys()]
    .map(randomRows)
    .find((each) => each.leastMiss(each.rows) > 0);
  const explanation = solveSync(builder).explain({ timeLimit: 0 });
  expect([explanation.isIrreducible, explanation.conflicts.length]).toEqual([false, rows.length]);
  expect(String(explanation)).toContain("some may play no part");
});

test("other statuses are explained too", () => {
  const builder = new ModelBuilder();
  builder.maximize(builder.variable("output"));
  expect(String(solveSync(builder).explain())).toMatch(/without end.* output/);
  builder.maximize(builder.integer("count", { max: 4 }));
  expect(String(solveSync(builder, { timeLimit: 0 }).explain())).toContain("time-limit");
  expect(() => solveSync(builder).repair()).toThrow("nothing to repair");
});
