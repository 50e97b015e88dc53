// Order jobs on one machine for the least weighted lateness, without blocking the event loop.
import { solveMipAsync } from "@lp/mip";
import { ModelBuilder, Results, sum } from "@lp/model";

const jobs = [
  { name: "cut", hours: 3, due: 4, weight: 2 },
  { name: "weld", hours: 5, due: 6, weight: 3 },
  { name: "drill", hours: 2, due: 5, weight: 4 },
  { name: "paint", hours: 4, due: 12, weight: 1 },
];
const horizon = jobs.reduce((total, { hours }) => total + hours, 0);

const shop = new ModelBuilder();
const ends = jobs.map(({ name, hours }) => shop.variable(name, { min: hours, max: horizon }));
const delays = jobs.map(({ name }) => shop.variable(`${name} is late by`));
for (const [i, job] of jobs.entries()) {
  shop.constraint(`${job.name} is due`, ends[i].minus(delays[i]), { max: job.due });
  for (const [j, other] of jobs.slice(0, i).entries()) {
    // The horizon switches off one of the two rows: the gap is at least one job's hours, either way.
    const pair = `${job.name} before ${other.name}`;
    const gap = ends[i].minus(ends[j]).plus(shop.binary(pair).times(horizon));
    shop.constraint(pair, gap, { min: job.hours, max: horizon - other.hours });
  }
}
shop.minimize(sum(jobs, ({ weight }, k) => delays[k].times(weight)));

const model = shop.build();
const results = new Results(
  model,
  await solveMipAsync(model, { signal: AbortSignal.timeout(60_000) }),
);
for (const end of ends.toSorted((first, second) => results.value(first) - results.value(second)))
  console.log(`${end.name} ends at ${results.value(end).toFixed(0)}`);
console.log(`weighted lateness: ${results.objective.toFixed(0)}`);
