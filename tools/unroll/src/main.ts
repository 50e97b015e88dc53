// Unrolls the marked loops of every JavaScript file under dist in the current folder.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { unrollMarkedLoops } from "./unroll.js";

for (const name of readdirSync("dist", { recursive: true, encoding: "utf8" })) {
  if (!name.endsWith(".js")) continue;
  const path = join("dist", name);
  const code = readFileSync(path, "utf8");
  try {
    if (code.includes("// unroll")) writeFileSync(path, unrollMarkedLoops(code));
  } catch (error) {
    throw new Error(`${path}: ${(error as Error).message}`);
  }
}
