import { CompiledKernel } from "@lp/sparse/internal";
import { defaults } from "../src/builds.js";
import { BINARY } from "../src/generated/debug.js";

if (process.env.LP_KERNEL === "js") defaults.name = "js";
if (process.env.LP_KERNEL === "debug") defaults.compiled = new CompiledKernel(BINARY);
