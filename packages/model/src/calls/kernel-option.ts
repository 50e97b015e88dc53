import { KERNELS, type KernelName, OutOfMemory } from "@lp/sparse/internal";
import { OptionError } from "./errors.js";
import { oneOf, type Requirement } from "./validate-options.js";

export const KERNEL: Requirement = /* @__PURE__ */ oneOf(KERNELS);

/** Returns only if the error calls for the JavaScript build, and the user allows that. */
export function requireFallBack(error: unknown, name: KernelName | undefined): void {
  if (!(error instanceof OutOfMemory)) throw error;
  if (name === "wasm") throw new OptionError("kernel", `"wasm" cannot run: ${error.message}`);
}
