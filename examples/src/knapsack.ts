// The most value in 15 kilograms, from a model in the JSON form of YALPS.
import { solveMip } from "@lp/mip";
import { fromJsonModel, Results } from "@lp/model";

const model = fromJsonModel({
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
});

const results = new Results(model, solveMip(model));
for (const [item, isTaken] of results.values()) if (isTaken) console.log(item);
console.log(`value: ${results.objective}`);
