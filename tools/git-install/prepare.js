// Builds the programs when this repository is installed from git. It is JavaScript, as nothing is built yet.
import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";

const BUNDLE = "apps/smip/dist/bundle";

// pnpm runs this after every install in a checkout, which is built by other means.
if (!existsSync("apps/smip/node_modules") && !existsSync(BUNDLE)) {
  // In a copy, since pnpm would clear away the node_modules that npm has made and is using.
  const cwd = mkdtempSync(join(tmpdir(), "lp-build-"));
  try {
    cpSync(".", cwd, {
      recursive: true,
      filter: (path) => !["node_modules", ".git"].includes(basename(path)),
    });
    const env = { ...process.env, NODE_ENV: "development", npm_config_global: "false" };
    const run = (command) => execSync(command, { cwd, env, stdio: "inherit" });
    run("pnpm install --frozen-lockfile --ignore-scripts --filter lp --filter @lp/smip...");
    run("pnpm --filter @lp/smip... run build");
    cpSync(join(cwd, BUNDLE), BUNDLE, { recursive: true });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
