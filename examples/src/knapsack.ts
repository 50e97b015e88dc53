// The three most valuable loads of 15 kilograms, from a model in the JSON form of YALPS.
import { bestSolutions, type JsonModel } from "@lp/solver";

const rucksack: JsonModel = {
  direction: "maximize",
  objective: "value",
  constraints: { weight: { max: 15 } },
  variables: {
    tent: { value: 60, weight: 7 },
    stove: { value: 35, weight: 4 },
    rope: { value: 24, weight: 3 },
    camera: { value: 40, weight: 5 },
    chair: { value: 30, weight: 6 },
  },
  binaries: true,
};

for (const load of await bestSolutions(rucksack, 3)) {
  const items = [...load.values()].filter(([, isTaken]) => isTaken).map(([item]) => item);
  console.log(`${load.objective}: ${items.join(", ")}`);
}
