import { OptionError } from "@lp/model";
import { CompiledKernel, OutOfMemory, Workspace } from "@lp/sparse/internal";
import { bind } from "./generated/bindings.js";
import { BINARY } from "./generated/release.js";
import * as javaScript from "./kernel.js";

/** The two builds of the numerical kernel, which give the same bits. */
export const KERNELS = ["wasm", "js"] as const;

/** WebAssembly, or plain JavaScript. */
export type KernelName = (typeof KERNELS)[number];

/** One engine's kernel: its functions, and the memory of what they create. */
export interface OpenKernel {
  functions: typeof javaScript;
  memory: Pick<Workspace, "withRoom" | "park" | "wake" | "release">;
}

const JAVASCRIPT: OpenKernel = {
  functions: javaScript,
  memory: { withRoom: (step) => step(), park(): void {}, wake(): void {}, release(): void {} },
};

/** The WebAssembly that runs, and the build of a solve that names none. Only tests change them. */
export const defaults: {
  compiled: CompiledKernel;
  name: KernelName | undefined;
  roominess: number;
} = {
  compiled: /* @__PURE__ */ new CompiledKernel(BINARY),
  name: undefined,
  roominess: 1,
};

/** `bytes` is a guess at the need. Throws `OutOfMemory` if WebAssembly cannot run. */
export function openKernel(name: KernelName | undefined, bytes: number): OpenKernel {
  if ((name ?? defaults.name) === "js") return JAVASCRIPT;
  const memory = new Workspace(defaults.compiled, defaults.roominess * bytes);
  return { functions: bind(memory) as typeof javaScript, memory };
}

/** Returns only if the error calls for the JavaScript build, and the user allows that. */
export function requireFallBack(error: unknown, name: KernelName | undefined): void {
  if (!(error instanceof OutOfMemory)) throw error;
  if (name === "wasm") throw new OptionError("kernel", `"wasm" cannot run: ${error.message}`);
}
