// Run in a page: solves a model with the default kernel, and says whether WebAssembly could have run.
import { readLp } from "@lp/lp-format";
import { solveLp } from "@lp/simplex";

const model = readLp("Maximize\n 3 x + 2 y\nSubject To\n x + y <= 4\n x + 3 y <= 9\n x <= 3\nEnd");
let wasm = "runs";
try {
  solveLp(model, { kernel: "wasm" });
} catch (error) {
  wasm = error.name;
}
document.title = `${solveLp(model).objective}, ${wasm}`;
