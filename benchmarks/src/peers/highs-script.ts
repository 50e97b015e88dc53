// What a user of `highs` would write in place of our programs: MODEL SOLUTION SECONDS METHOD.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Highs } from "highs";

const [modelPath, solutionPath, seconds, method] = process.argv.slice(2);
const highs: Highs = await createRequire(import.meta.url)("highs")();
const solver = highs.createModel();
solver.options.set({ output_flag: false, time_limit: Number(seconds), mip_rel_gap: 1e-6 });
solver.options.set({ solver: method });
solver.readModel({ format: "mps", data: readFileSync(modelPath) });
solver.run();
writeFileSync(solutionPath, solver.exportSolution());
