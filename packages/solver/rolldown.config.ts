import { defineConfig } from "rolldown";

// One file for a script tag, which defines the global `lp`.
export default defineConfig({
  input: "dist/index.js",
  platform: "browser",
  output: { file: "dist/lp.min.js", format: "iife", name: "lp", comments: false, minify: true },
});
