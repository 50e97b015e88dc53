import { defaults } from "@lp/simplex/internal";
import { CompiledKernel } from "@lp/sparse/internal";
import { BINARY } from "../../simplex/dist/generated/debug.js";

if (process.env.LP_KERNEL === "js") defaults.name = "js";
if (process.env.LP_KERNEL === "debug") defaults.compiled = new CompiledKernel(BINARY);
