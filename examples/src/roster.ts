// A weekend's roster that cannot be met: why not, what would help, and the fairest one after that.
import { ModelBuilder, solve, sum } from "@lp/solver";

const nurses = ["Ann", "Bob", "Cho"];
const need = { Fri: 2, Sat: 3, Sun: 2 };
const days = Object.keys(need);

const week = new ModelBuilder();
const works = week.binaries("works", nurses, days);
for (const [day, count] of Object.entries(need))
  week.require(sum(works.select("*", day)).atLeast(count), { name: day });
// Whoever works on Saturday is free on Sunday.
const rest = nurses.map((nurse) =>
  week.require(works.at(nurse, "Sun").equals(0), {
    onlyIf: works.at(nurse, "Sat"),
    name: `${nurse} rests`,
  }),
);
week.require(works.at("Cho", "Fri").equals(0), { penalty: 0.5 });
week.minimize(week.max(nurses.map((nurse) => sum(works.select(nurse, "*")))));

const results = await solve(week);
if (!results.hasPoint) {
  console.log(results.explain());
  const repair = results.repair({ keep: [...rest, "Sun"] });
  console.log(repair);
  if (repair.model)
    console.log(`most days for one nurse: ${(await solve(repair.model)).objective}`);
}
