import { defineConfig } from "rolldown";

// One file for a script tag, which defines the global `lp`. It has no URL for a worker, so it has one thread.
export default defineConfig({
  input: "dist/index.js",
  platform: "browser",
  transform: { define: { "import.meta": "{}" } },
  output: { file: "dist/lp.min.js", format: "iife", name: "lp", comments: false, minify: true },
});
