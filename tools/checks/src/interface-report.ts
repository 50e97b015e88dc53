import { tmpdir } from "node:os";
import { join } from "node:path";
import { Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import type { Package } from "./packages.js";

/**
 * Compares a built package with its `interface.api.md`, or rewrites that. Returns the faults:
 * a report that is out of date, and each public name without a doc comment.
 */
export function reportInterface({ folder }: Package, action: "check" | "update"): string[] {
  const entry = join(folder, "dist/index.d.ts");
  const ignored = { logLevel: ExtractorLogLevel.None };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: entry,
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: {
          files: [entry],
          compilerOptions: { module: "nodenext", lib: ["es2023", "dom"], types: [], strict: true },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: "interface",
        reportFolder: folder,
        reportTempFolder: join(tmpdir(), `lp-interface-${process.pid}`),
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } },
        extractorMessageReporting: {
          default: ignored,
          "ae-undocumented": { logLevel: ExtractorLogLevel.Error },
          "ae-unresolved-link": { logLevel: ExtractorLogLevel.Error },
        },
        tsdocMessageReporting: { default: ignored },
      },
    },
  });
  const faults: string[] = [];
  const { apiReportChanged } = Extractor.invoke(config, {
    localBuild: action === "update",
    messageCallback: (message): void => {
      message.handled = true;
      if (message.logLevel === ExtractorLogLevel.Error)
        faults.push(message.formatMessageWithLocation(folder));
    },
  });
  if (apiReportChanged && action === "check")
    faults.push(
      "The public interface has changed. If that is meant, run `pnpm interfaces` and review the report.",
    );
  return faults;
}
