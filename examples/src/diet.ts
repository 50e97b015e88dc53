// The cheapest day's food that meets three needs, and what one more gram of protein would cost.
import { ModelBuilder, Results, sum } from "@lp/model";
import { solveLp } from "@lp/simplex";

const foods = [
  { name: "oats", price: 0.3, energy: 380, protein: 13, calcium: 50 },
  { name: "milk", price: 0.12, energy: 65, protein: 3, calcium: 120 },
  { name: "lentils", price: 0.5, energy: 350, protein: 25, calcium: 35 },
];

const diet = new ModelBuilder();
const portions = foods.map(({ name }) => diet.variable(name, { max: 8 }));
const total = (of: "price" | "energy" | "protein" | "calcium") =>
  sum(foods, (food, k) => portions[k].times(food[of]));
diet.constraint("energy", total("energy"), { min: 2000, max: 2400 });
diet.constraint("protein", total("protein"), { min: 90 });
diet.constraint("calcium", total("calcium"), { min: 900 });
diet.minimize(total("price"));

const model = diet.build();
const results = new Results(model, solveLp(model));
for (const [name, value] of results.values()) console.log(`${name}: ${(100 * value).toFixed(0)} g`);
console.log(`price: ${results.objective.toFixed(2)}`);
console.log(`one more gram of protein: ${results.dual("protein").toFixed(3)}`);
