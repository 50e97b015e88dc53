import { expect, test } from "vitest";
import { ModelBuilder, sum } from "../src/index.js";

const names = (variables) => Array.from(variables, ({ name }) => name);

test("a family has a member for each combination of keys, named after them", () => {
  const [ann, bob] = [{ name: "Ann" }, { hours: 3 }];
  const works = new ModelBuilder().binaries("works", new Set([ann, bob]), 2);
  expect(names(works)).toEqual(["works[Ann,0]", "works[Ann,1]", "works[1,0]", "works[1,1]"]);
  expect([works.size, works.at(bob, 0).index, works.has(ann, 2)]).toEqual([4, 2, false]);
  expect(String(sum(works.select("*", 1)))).toBe("works[Ann,1] + works[1,1]");
});

test("a sparse family comes from arrays of keys, and may have limits by key", () => {
  const builder = new ModelBuilder();
  const arcs = [
    ["a", "b"],
    ["a", "c"],
    ["b", "c"],
  ];
  const flow = builder.variables("flow", arcs, [1], (from, _, day) => ({
    max: from === "a" ? 5 : day,
  }));
  expect(names(flow.select("*", "c", "*"))).toEqual(["flow[a,c,1]", "flow[b,c,1]"]);
  expect(flow.select("c", "*", 1)).toEqual([]);
  expect(flow.map((_, from, to) => from + to)).toEqual(["ab", "ac", "bc"]);
  expect([...builder.build().colUpper]).toEqual([5, 5, 1]);
});

test.each([
  [(x) => x.at("a", "1"), 'no member at the text "a", the text "1"'],
  [(x) => x.at("a"), "takes 2 keys"],
  [(x) => x.at(["a", 1]), "takes 2 keys"],
  [(x) => x.select("a", "*", "*"), "takes 2 keys"],
])("refuses %s", (mistake, message) => {
  expect(() => mistake(new ModelBuilder().integers("x", ["a"], [1]))).toThrow(message);
});

test("a function gets binaries only for the direction in which it is not convex", () => {
  const binariesFor = (sense, make) => {
    const builder = new ModelBuilder();
    builder[sense](make(builder, ...builder.variables("x", 2, { max: 4 })));
    expect(builder.build()).toEqual(builder.build());
    return builder.build().integrality?.filter(Boolean).length ?? 0;
  };
  const convex = [
    (builder, x, y) => builder.max(x, builder.abs(y.minus(1))),
    (builder, x, y) => builder.min(x, y).times(-2),
    (builder, x) =>
      builder.piecewise(x, [
        [0, 1],
        [1, 0],
        [4, 9],
      ]),
  ];
  expect(convex.map((make) => binariesFor("minimize", make))).toEqual([0, 0, 0]);
  expect(convex.map((make) => binariesFor("maximize", make))).toEqual([2, 1, 1]);
});

test.each([
  [(builder) => builder.variable("x[a,1]")],
  [(builder) => builder.variables("x", ["a,1"])],
  [(builder) => builder.variables("y", ["a,b", "a"], ["c", "b,c"])],
  [(builder) => builder.variable("_x2")],
  [(builder) => builder.variables("z", ["k"])],
])("a made-up name is never given twice: %s", (mistake) => {
  const builder = new ModelBuilder();
  builder.variables("x", ["a"], [1]);
  builder.variable();
  builder.variable("z[k]");
  expect(() => mistake(builder)).toThrow("there are two variables");
  builder.variable("_x5");
  expect(builder.variable().name).toBe("_x5_");
});
