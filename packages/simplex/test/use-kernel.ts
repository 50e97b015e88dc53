import { CompiledKernel } from "@lp/sparse/internal";
import { builds } from "../src/engine/builds.js";
import { BINARY } from "../src/generated/debug.js";

if (process.env.LP_KERNEL === "js") builds.name = "js";
if (process.env.LP_KERNEL === "debug") builds.compiled = new CompiledKernel(BINARY);
