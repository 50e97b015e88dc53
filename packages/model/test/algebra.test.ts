import { inspect } from "node:util";
import { expect, test } from "vitest";
import { formatModel, ModelBuilder, sum } from "../src/index.js";
import { mill } from "./mill.js";

test("expressions and relations print as algebra", () => {
  const builder = new ModelBuilder();
  const [x, y] = [builder.variable("x"), builder.variable("y")];
  const printed = [
    x.times(-1).plus(y, y, 0.1, 0.2),
    x.atMost(y.times(3)),
    x.between(1, 2),
    sum([]),
    x.not(),
  ];
  expect(printed.map(String)).toEqual([
    "-x + 2 y + 0.3",
    "x - 3 y <= 0",
    "1 <= x <= 2",
    "0",
    "-x + 1",
  ]);
  expect(inspect(x.equals(4))).toBe("x = 4");
});

test("a builder prints what it was told, and not the rows of its functions", () => {
  const builder = new ModelBuilder();
  const [x, open] = [builder.integer("x", { max: 9 }), builder.binary("open")];
  builder.require(x.atMost(0), { name: "idle", onlyIf: open.not() });
  builder.maximize(builder.abs(x.minus(2)), { priority: 1 });
  builder.minimize(open);
  expect(String(builder).split("\n")).toEqual([
    "maximize _abs3",
    "then minimize open",
    "subject to",
    "  idle: x <= 0 if not open",
    "where",
    "  0 <= x <= 9, integer",
    "  open is 0 or 1",
    "  _abs3 = abs(x - 2)",
  ]);
});

test("so does any model", () => {
  expect(formatModel(mill())).toBe(
    "minimize 2 x + 3 y\nsubject to\n  need: x + y >= 10\n  cap: x <= 4\nwhere\n  x >= 0\n  y >= 0",
  );
});
