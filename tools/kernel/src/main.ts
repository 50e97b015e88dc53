// Usage: main.js wasm ENTRY   before tsc, to compile a kernel to WebAssembly
//        main.js js [hide]    after tsc, to finish the JavaScript in dist
import { finishJavaScript } from "./finish.js";

const [command, entry] = process.argv.slice(2);
if (command === "js") finishJavaScript("dist", entry === "hide");
else if (command === "wasm" && entry) await (await import("./generate.js")).generate(entry);
else throw new Error("the command is `wasm ENTRY` or `js [hide]`");
