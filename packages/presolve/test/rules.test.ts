import { listRemovals } from "@lp/postsolve";
import { denseModel } from "@lp/test-support";
import { expect, test, vi } from "vitest";
import { parseMode, presolve } from "../src/index.js";

const INF = Infinity;
const FREE = [-INF, INF];
const POSITIVE = [0, INF];
/** Two rows that no rule can touch, to keep the columns in the model. */
const HOLD = [
  [1, [1, 2, 3], 9],
  [1, [3, 1, 2], 9],
];

test.each([
  ["empty-row", "min", "row 2", { cost: [1, 1, 1], rows: [...HOLD, [-1, [], 1]] }],
  ["free-row", "min", "row 2", { cost: [1, 1, 1], rows: [...HOLD, [-INF, [1, 1], INF]] }],
  ["empty-column", "min", "column 3", { cost: [1, 1, 1, 1], rows: HOLD }],
  [
    "fixed-column",
    "min",
    "column 0",
    { cost: [1, 1, 1], rows: HOLD, bounds: [[1, 1], POSITIVE, POSITIVE] },
  ],
  ["singleton-row", "sr", "row 2", { cost: [1, 1, 1], rows: [...HOLD, [1, [2], 4]] }],
  [
    "explicit-slack",
    "es",
    "column 3",
    { cost: [1, 1, 1, 2], rows: [...HOLD, [5, [1, 1, 1, 1], 5]] },
  ],
  [
    "free-column-singleton",
    "fsc",
    "row 2, column 3",
    {
      cost: [1, 1, 1, 2],
      rows: [...HOLD, [5, [1, 1, 1, 1], 8]],
      bounds: [POSITIVE, POSITIVE, POSITIVE, FREE],
    },
  ],
  [
    "implied-free-column-singleton",
    "fsc",
    "row 2, column 3",
    { cost: [1, 1, 1, 2], rows: [...HOLD, [5, [-1, -1, -1, 1], 5]] },
  ],
  ["forcing-row", "fdr", "row 2, column 0", { cost: [1, 1, 1], rows: [...HOLD, [-INF, [1], 0]] }],
  ["redundant-row", "fdr", "row 2", { cost: [1, 1, 1], rows: [...HOLD, [-1, [1, 1], INF]] }],
  ["bound-tightening", "fdr", "row 2", { cost: [1, 1, 1], rows: [...HOLD, [-INF, [1, 1], 20]] }],
  // The singleton column 0 keeps the dual at most 1, so column 1 loses at least 5 − 2.
  ["dominated-column", "dc", "column 1", { cost: [1, 5], rows: [[4, [1, 2], INF]] }],
  [
    "weakly-dominated-column",
    "dc",
    "row 2, column 3",
    { cost: [1, 1, 1, 0], rows: [...HOLD, [5, [1, 1, 1, 1], INF]] },
  ],
  [
    "doubleton-equation",
    "de",
    "row 2, column 1",
    { cost: [1, 1, 1], rows: [...HOLD, [2, [1, 4], 2]] },
  ],
  [
    "aggregation",
    "ag",
    "row 2, column 0",
    { cost: [1, 1, 1], rows: [...HOLD, [1, [1, -1, -1], 1]] },
  ],
  ["parallel-rows", "pr", "row 0", { cost: [1, 1, 1], rows: [...HOLD, [-8, [-2, -4, -6], 0]] }],
  [
    "parallel-columns",
    "pc",
    "column 1",
    {
      cost: [1, 2],
      rows: [
        [1, [1, 2], 9],
        [1, [3, 6], 9],
      ],
    },
  ],
  [
    "dependent-equation",
    "le",
    /^row \d$/,
    {
      cost: [1, 1, 1],
      rows: [
        [1, [1, 1, 0], 1],
        [2, [0, 1, 1], 2],
        [3, [1, 2, 1], 3],
      ],
    },
  ],
])("%s under the flag %s removes %s", (rule, mode, places, model) => {
  const removals = listRemovals(presolve(denseModel(model), { mode }).log).filter(
    (removal) => removal.rule === rule,
  );
  expect(removals.map(({ kind, index }) => `${kind} ${index}`).join(", ")).toMatch(
    typeof places === "string" ? new RegExp(`^${places}$`) : places,
  );
  if (mode !== "min") expect(presolve(denseModel(model), { mode: "min" }).log.actions).toEqual([]);
});

test("a numerical elimination cancels the entries that an equation shares", () => {
  const { model } = presolve(
    denseModel({
      cost: [1, 1, 1],
      rows: [
        [2, [1, 1], 2],
        [-INF, [3, 3, 1], 10],
      ],
    }),
    { mode: "ne" },
  );
  expect([...model.matrix.start, model.rowUpper[1]]).toEqual([0, 1, 2, 3, 4]);
});

test("a dual that cannot be zero makes its row an equation", () => {
  const rows = [
    [-INF, [1, 1, -1], 6],
    [1, [1, 2, 3], INF],
    [1, [0, 1, 2], 9],
  ];
  expect(presolve(denseModel({ cost: [-1, -3, 1], rows }), { mode: "dc" }).model.rowLower[0]).toBe(
    6,
  );
});

test("an empty column with a negative cost goes to its finite upper bound", () => {
  expect(presolve(denseModel({ cost: [-2], bounds: [[0, 3]] })).model.offset).toBe(-6);
});

test("bound tightening stops on the paper's footnote 1", () => {
  const model = denseModel({
    cost: [1, 1],
    rows: [
      [-INF, [1, 1], 1],
      [2, [2, 1], 2],
    ],
  });
  expect(presolve(model, { mode: "fdr" }).status).toBe("reduced");
  expect(presolve(model).model.offset).toBe(1);
});

test.each([
  [
    "infeasible",
    'column "a" has bounds that leave it no value',
    { cost: [1, 1], bounds: [[3, 2], POSITIVE], rows: [[0, [1, 1], 9]] },
  ],
  ["infeasible", 'row "r" cannot be met', { cost: [-1, -1], rows: [[-INF, [1, 1], -1]] }],
  [
    "unbounded-or-infeasible",
    'column "b" can improve',
    { cost: [1, -1], rows: [[1, [1, 1], INF]] },
  ],
])("says %s by name: %s", (status, reason, model) => {
  const named = { ...denseModel(model), colNames: ["a", "b"], rowNames: ["r"] };
  expect(presolve(named)).toMatchObject({ status, reason: expect.stringContaining(reason) });
});

test("leaves a miss that a solver might tolerate to the solver", () => {
  const thirds = denseModel({
    cost: [1, 1, 1],
    rows: [[1, [1, 1, 1], 1]],
    bounds: Array(3).fill([0, 0.3333333]),
  });
  expect(presolve(thirds, { mode: "all+es" }).status).toBe("reduced");
});

test("keeps names, sense and integrality, and rounds an integer column's bounds", () => {
  const model = denseModel({
    cost: [1, 1, 1],
    rows: [[0.5, [2], 5], ...HOLD],
    sense: "maximize",
    integrality: [1, 0, 0],
  });
  const reduced = presolve(
    { ...model, colNames: ["a", "b", "c"], rowNames: ["r", "s", "t"] },
    { mode: "sr" },
  ).model;
  expect(reduced).toMatchObject({
    sense: "maximize",
    rowNames: ["s", "t"],
    colNames: ["a", "b", "c"],
    integrality: model.integrality,
  });
  expect([reduced.colLower[0], reduced.colUpper[0]]).toEqual([1, 2]);
});

test("at the time limit it returns the valid reductions made so far", () => {
  const size = 3000;
  const unit = (k) => Object.assign([], { [k]: 1 });
  const model = denseModel({
    cost: Array(size).fill(1),
    rows: Array.from({ length: size }, (_, k) => [1, unit(k), 2]),
  });
  const rowsLeft = [0, 5, 10, 15, 20, 25].map((readings) => {
    let now = 0;
    const clock = vi.spyOn(Date, "now").mockImplementation(() => now++);
    const { model: reduced, stats } = presolve(model, { timeLimit: readings / 1000 });
    clock.mockRestore();
    expect(stats.timedOut || stats.after.rows === 0).toBe(true);
    expect(presolve(reduced).model.offset).toBe(size);
    return stats.after.rows;
  });
  expect(rowsLeft.some((rows) => rows > 0 && rows < size)).toBe(true);
});

test("modes are those of the paper's Table 9", () => {
  const flags = (mode) => [...parseMode(mode)].sort().join("+");
  expect(["off", "none+sr", "simple", "primal", "dual"].map(flags)).toEqual([
    "",
    "min+sr",
    "min+sr",
    "fdr+fsc+min",
    "dc+min",
  ]);
  expect([parseMode("on").has("es"), parseMode("all+es").has("es")]).toEqual([false, true]);
  for (const mode of ["", "all+", "constructor"])
    expect(() => parseMode(mode)).toThrow("unknown presolve flag");
  expect(() => presolve(denseModel({ cost: [] }), { timeLimit: NaN })).toThrow("timeLimit");
});

test("a big M is tightened on both sides of a range", () => {
  // Either x ≥ 7 + y or y ≥ 12 + x, with both in [0, 30]. The second can be missed by 42.
  const model = denseModel({
    cost: [2, 3, 0],
    bounds: [
      [0, 30],
      [0, 30],
      [0, 1],
    ],
    integrality: [0, 0, 1],
    rows: [[7, [1, -1, 1e8], 1e8 - 12]],
  });
  const { matrix, rowLower, rowUpper } = presolve(model, { mode: "int" }).model;
  expect([...rowLower, ...matrix.value, ...rowUpper]).toEqual([7, 1, -1, 42, 30]);
});

test("a penalty is not moved onto costs that it would swamp", () => {
  const model = denseModel({
    cost: [3, 4, 1e13],
    bounds: [
      [0, 9],
      [0, 9],
      [-Infinity, Infinity],
    ],
    integrality: [1, 1, 0],
    rows: [[5, [7001, -9001, 1], 5]],
  });
  expect([...presolve(model, { mode: "fsc+es" }).model.cost]).toEqual([3, 4, 1e13]);
});

test("a row of a search is not swamped by a multiple of a much larger one", () => {
  const model = denseModel({
    cost: [1, 2, 3, 0],
    integrality: [0, 0, 0, 1],
    rows: [
      [1, [1, 1, 1, 1], 1],
      [100_026, [24, 100_024, 100_035], 100_026],
    ],
  });
  expect(presolve(model, { mode: "ne" }).model.rowLower[0]).toBe(1);
});
