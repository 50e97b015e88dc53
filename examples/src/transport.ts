// Ship from two mills to three towns at the least cost, and see how far each rate may move.
import { ModelBuilder, Results, sum } from "@lp/model";
import { computeRanging, solveLp } from "@lp/simplex";

const supply = { North: 60, South: 50 };
const demand = { Avon: 30, Brill: 45, Cole: 25 };
const rates = [
  [2, 4, 7],
  [5, 3, 4],
];

const plan = new ModelBuilder();
const loads = Object.keys(supply).map((mill) =>
  Object.keys(demand).map((town) => plan.variable(`${mill} to ${town}`)),
);
for (const [i, [mill, max]] of Object.entries(supply).entries())
  plan.constraint(mill, sum(loads[i]), { max });
for (const [j, [town, equal]] of Object.entries(demand).entries())
  plan.constraint(
    town,
    sum(loads, (fromMill) => fromMill[j]),
    { equal },
  );
plan.minimize(sum(loads.flat(), (load, k) => load.times(rates.flat()[k])));

const model = plan.build();
const solution = solveLp(model);
if (solution.status !== "optimal") throw new Error(solution.status);
const results = new Results(model, solution);
const { costUpper } = computeRanging(model, solution.basis);
for (const load of loads.flat().filter((each) => results.value(each) > 0))
  console.log(`${load.name}: ${results.value(load)}, up to a rate of ${costUpper[load.index]}`);
console.log(`cost: ${results.objective}`);
