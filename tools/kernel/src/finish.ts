import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { shortenPrivateMembers } from "./private-members.js";
import { unrollMarkedLoops } from "./unroll.js";

/** Makes the compiler's output the JavaScript build: loops unrolled, private names shortened, and plain numbers in the types. */
export function finishJavaScript(folder: string, hidesMethods: boolean): void {
  for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    if (!/\.(js|d\.ts)$/.test(name) || name.startsWith("generated")) continue;
    const path = join(folder, name);
    const code = readFileSync(path, "utf8");
    try {
      if (name.endsWith(".d.ts")) writeFileSync(path, code.replace(/\b(i32|f64)\b/g, "number"));
      else {
        const unrolled = code.includes("// unroll") ? unrollMarkedLoops(code) : code;
        const declarations = readFileSync(path.replace(/js$/, "d.ts"), "utf8");
        writeFileSync(path, shortenPrivateMembers(unrolled, declarations, hidesMethods));
      }
    } catch (error) {
      throw new Error(`${path}: ${(error as Error).message}`);
    }
  }
}
