import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

export interface Package {
  name: string;
  folder: string;
  private?: boolean;
  exports?: object;
  dependencies?: Record<string, string>;
}

export const PUBLIC_PACKAGES: Package[] = ["packages", "apps"]
  .flatMap((parent) => readdirSync(join(ROOT, parent)).map((child) => join(ROOT, parent, child)))
  .map(
    (folder): Package => ({
      ...JSON.parse(readFileSync(join(folder, "package.json"), "utf8")),
      folder,
    }),
  )
  .filter((each) => !each.private);

export const LIBRARIES = PUBLIC_PACKAGES.filter((each) => each.exports);

/** A package and all that it declares as needed, directly or not. */
export function withDependencies(root: Package): Package[] {
  const direct = PUBLIC_PACKAGES.filter(({ name }) => root.dependencies?.[name]);
  return [...new Set([root, ...direct.flatMap(withDependencies)])];
}
