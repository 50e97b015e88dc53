// For cold-start: prints the milliseconds of a first solve, a warm one, and one after a fetch.
import { type LpOptions, solveLp } from "@lp/simplex";
import { timed } from "./measure.js";
import { loadModel } from "./models.js";

const model = loadModel(JSON.parse(process.argv[2]));
const options = { kernel: process.argv[3] } as LpOptions;
const measure = (runs: number): number => timed(() => solveLp(model, options), runs).milliseconds;
const [first, warm] = [measure(1), measure(4)];
await (await fetch("data:,some text")).text();
console.log(JSON.stringify([first, warm, measure(4)]));
