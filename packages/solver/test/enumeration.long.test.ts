import { expect, test } from "vitest";
import {
  bestSolutions,
  readModel,
  solveSync,
  sum,
  writeDit,
  writeLp,
  writeMps,
} from "../dist/index.js";
import { randomProblem } from "./random-problem.js";

const seeds = (count) =>
  Array.from({ length: count * Number(process.env.LP_EFFORT ?? 1) }, (_, seed) => seed);

function expectBest(results, { points, losses, read, sign, builder }, seed) {
  const about = `seed ${seed}\n${builder}`;
  expect(results.status, about).toBe(points.length > 0 ? "optimal" : "infeasible");
  if (points.length === 0) return;
  expect(points.map(String), about).toContain(String(read(results)));
  for (const [k, loss] of losses(points[0]).entries())
    expect(losses(read(results))[k], about).toBeCloseTo(loss, 4);
  expect(sign * results.objective, about).toBeCloseTo(losses(points[0])[0], 4);
}

test.each([{}, { presolve: "off" }, { disable: ["quick-search"] }])(
  "functions, logic, indicators and soft constraints give the enumerated optimum under %o",
  (options) => {
    // In 999 only the indicators bound an integer, and without them the search would not end.
    for (const seed of [...seeds(300), 999]) {
      const problem = randomProblem(seed);
      expectBest(solveSync(problem.builder, { ...options, nodeLimit: 20_000 }), problem, seed);
    }
  },
);

test("objectives are optimized in the order of their priorities", () => {
  for (const seed of seeds(150)) {
    const problem = randomProblem(seed, { objectives: 3 });
    expectBest(solveSync(problem.builder), problem, seed);
  }
});

test.each([writeMps, writeLp, writeDit])("a model keeps its optimum through %o", (write) => {
  for (const seed of seeds(60)) {
    const problem = randomProblem(seed);
    const [model, again] = [problem.builder.build(), readModel(write(problem.builder.build()))];
    expect(again.indicators).toEqual(model.indicators);
    expectBest(solveSync(again), problem, seed);
  }
});

test.each([{}, { disable: ["quick-search"] }])(
  "lazy constraints hold as if they were rows under %o",
  (options) => {
    let refusals = 0;
    for (const seed of seeds(300)) {
      const problem = randomProblem(seed, { objectives: 1 + (seed % 2) });
      const { random, variables, read } = problem;
      const hidden = [0, 1, 2].map(() => [
        variables.map(() => random.integer(-2, 2)),
        random.integer(0, 3),
      ]);
      const breaks = (x) =>
        hidden.filter(
          ([row, most]) => row.reduce((total, each, k) => total + each * x[k], 0) > most,
        );
      const lazyConstraints = (candidate) => {
        const broken = breaks(read(candidate)).slice(0, 1);
        refusals += broken.length;
        return broken.map(([row, most]) =>
          sum(variables, (each, k) => each.times(row[k])).atMost(most),
        );
      };
      const onIncumbent = (incumbent) => expect(breaks(read(incumbent))).toEqual([]);
      const points = problem.points.filter((x) => breaks(x).length === 0);
      const results = solveSync(problem.builder, { ...options, lazyConstraints, onIncumbent });
      expectBest(results, { ...problem, points }, seed);
    }
    expect(refusals).toBeGreaterThan(100);
  },
);

test("the best solutions are distinct, and the best of the enumeration", async () => {
  for (const seed of seeds(80)) {
    const { builder, variables, points, losses, read } = randomProblem(seed);
    const found = (await bestSolutions(builder, 5, { distinctIn: variables })).map(read);
    expect(new Set(found.map(String)).size, `seed ${seed}`).toBe(Math.min(5, points.length));
    for (const [k, x] of found.entries()) {
      expect(points.map(String)).toContain(String(x));
      expect(losses(x)[0], `seed ${seed}`).toBeCloseTo(losses(points[k])[0], 4);
    }
  }
});

test("a start for some variables is completed before the search", () => {
  for (const seed of seeds(100)) {
    const { builder, variables, points } = randomProblem(seed);
    const worst = points.at(-1);
    if (!worst) continue;
    const start = [
      [variables[0], worst[0]],
      ["n3", worst[3]],
    ];
    const first = solveSync(builder, { start, onIncumbent: () => "stop" });
    expect([first.value("b0"), first.value("n3")], `seed ${seed}`).toEqual([worst[0], worst[3]]);
  }
});
