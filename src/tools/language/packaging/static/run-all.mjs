// Runs a JSON list of programs on a built package, and appends a line to a file for each, so that a crash loses nothing.
import { appendFileSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const [jobsFile, resultsFile] = process.argv.slice(2);
const { run } = await import(pathToFileURL("dist/index.js").href);

for (const { text, bindings } of JSON.parse(readFileSync(jobsFile, "utf8"))) {
  const result = run(text, { bindings: JSON.parse(bindings || "{}") });
  appendFileSync(resultsFile, `${JSON.stringify(result)}\n`);
}
