// What runs a kernel as WebAssembly. Not for other programs: it may change in any release.
export { CompiledKernel, OutOfMemory } from "./wasm/compiled-kernel.js";
export { Workspace } from "./wasm/workspace.js";
