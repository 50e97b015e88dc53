import { execSync } from "node:child_process";

/** Tests run on built packages. Turbo has built them, unless one package's tests were called directly. */
export function setup(): void {
  if (!process.env.TURBO_HASH)
    execSync("turbo run build --output-logs=errors-only", { stdio: "inherit" });
}
