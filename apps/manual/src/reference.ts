import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Application, type TypeDocOptions } from "typedoc";
import { writePage } from "./copy-pages.js";
import { PAGES, ROOT } from "./paths.js";

/** Writes a page for each library from the doc comments of its declarations. Returns their folders' names. */
export async function writeReference(): Promise<string[]> {
  const libraries = ["packages", "apps"]
    .flatMap((parent) =>
      readdirSync(join(ROOT, parent)).map((name) => ({ name, folder: join(ROOT, parent, name) })),
    )
    .filter(({ folder }) => existsSync(join(folder, "interface.api.md")));
  const compilerOptions = {
    module: "nodenext",
    lib: ["es2023", "dom"],
    types: [],
    strict: true,
    skipLibCheck: true,
  };
  for (const { name, folder } of libraries) {
    const entryPoints = [join(folder, "dist/index.d.ts")];
    // TypeDoc reads a file of one name only once.
    const tsconfig = join(PAGES, `tsconfig.${name}.json`);
    writeFileSync(tsconfig, JSON.stringify({ compilerOptions, files: entryPoints }));
    // The options past the first few are those of the plugin.
    const options = {
      tsconfig,
      entryPoints,
      name: JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).name,
      plugin: ["typedoc-plugin-markdown"],
      readme: "none",
      disableSources: true,
      logLevel: "Error",
      groupOrder: ["Functions", "Classes", "*"],
      out: join(PAGES, "reference", name),
      router: "module",
      entryFileName: "index",
      hidePageHeader: true,
      hideBreadcrumbs: true,
      useCodeBlocks: true,
      sanitizeComments: true,
      parametersFormat: "table",
      propertiesFormat: "table",
      tableColumnSettings: {
        hideInherited: true,
        hideModifiers: true,
        hideOverrides: true,
        hideDefaults: true,
      },
    } as Partial<TypeDocOptions>;
    const typedoc = await Application.bootstrapWithPlugins(options);
    const project = await typedoc.convert();
    if (!project) throw new Error(`the declarations of ${name} cannot be read`);
    await typedoc.generateOutputs(project);
  }
  const names = libraries.map(({ name }) => name).sort();
  const list = names.map((name) => `- [@lp/${name}](./${name}/index.md)`).join("\n");
  writePage(
    "reference/index.md",
    `# Reference\n\nMost programs need only [@lp/solver](./solver/index.md).\n\n${list}\n`,
  );
  return names;
}
