import { defineConfig } from "rolldown";

// Node takes longer to load hundreds of small modules than most models take to solve.
export default defineConfig({
  input: [
    "dist/cli/launch.js",
    "dist/cli/run-program.js",
    "@lp/parallel/node-worker",
    ...["smip", "simplex", "presolve", "postsolv"].map((name) => `dist/programs/${name}.js`),
  ],
  platform: "node",
  output: { dir: "dist/bundle", cleanDir: true, comments: false, minify: true },
});
