// What a user's compiler must accept, and what it must refuse. It is only type-checked.
import { ModelBuilder, solve, sum, writeMps } from "@lp/solver";

const builder = new ModelBuilder();
const arcs: [string, number][] = [["a", 1]];
const works = builder.binaries("works", ["Ann", "Bob"], 7);
const flow = builder.variables("flow", arcs, [true], (_, hours) => ({ max: hours }));
const stock = builder.integers("stock", new Set([{ id: 1 }]), { max: undefined });
builder.require(sum(works.select("Ann", "*")).atMost(flow.at("a", 1, true)), { name: undefined });
builder.minimize(builder.max(stock).plus(sum(7, (day) => works.at("Bob", day))));
// @ts-expect-error: not one of its keys
works.at("Eve", 0);
// @ts-expect-error: too few keys
flow.at("a", 1);
// @ts-expect-error: a string is no list of keys
builder.binaries("letters", "abc");

const results = await solve(builder, {
  start: [1, 0],
  timeLimit: undefined,
  signal: AbortSignal.timeout(1000),
  onIncumbent: (incumbent) => incumbent.value(works.at("Ann", 0)),
});
export const shifts: ["Ann" | "Bob", number][] = results.chosen(works);
export const items: { id: number }[] = results.chosen(stock);
export const file = new Blob([writeMps(builder.build())]);
