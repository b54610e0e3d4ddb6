import { resolve } from "node:path";
import { Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import manifest from "../package.json" with { type: "json" };

// Writes api/*.api.md from dist/, so that a change to the public API shows in a diff. With --check it only compares.
const check = process.argv.includes("--check");
const quiet = { default: { logLevel: ExtractorLogLevel.None } };

for (const [subpath, file] of Object.entries(manifest.exports).filter(([, path]) => path.endsWith(".js"))) {
  const types = resolve(file.replace(/\.js$/, ".d.ts"));
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: resolve("package.json"),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: resolve("."),
      mainEntryPointFilePath: types,
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: { compilerOptions: { module: "nodenext", skipLibCheck: true }, files: [types] },
      },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: subpath === "." ? "specmill" : subpath.slice(2),
        reportFolder: resolve("api"),
        reportTempFolder: resolve("node_modules/.cache/api"),
      },
      messages: {
        extractorMessageReporting: quiet,
        tsdocMessageReporting: quiet,
        compilerMessageReporting: quiet,
      },
    },
  });
  const { apiReportChanged } = Extractor.invoke(config, {
    localBuild: !check,
    messageCallback(message) {
      message.handled = true;
    },
  });
  if (check && apiReportChanged)
    throw new Error(`The API of "${subpath}" changed. If that is meant, run \`npm run api\`.`);
}
