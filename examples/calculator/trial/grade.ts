// Grades the programs that a model wrote from a primer and tasks.md: grade.ts BUILT_PACKAGE FOLDER_OF_PROGRAMS
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import outputs from "./outputs.json" with { type: "json" };

const [built, folder] = process.argv.slice(2);
if (!built || !folder) throw new Error("Usage: grade.ts BUILT_PACKAGE FOLDER_OF_PROGRAMS");
const { run } = await import(pathToFileURL(resolve(built, "dist/index.js")).href);

function faultOf(path: string, expected: string[]): string | undefined {
  if (!existsSync(path)) return "is missing";
  const result = run(readFileSync(path, "utf8"));
  if (!result.ok) return `${result.problems[0].stage}: ${result.problems[0].message}`;
  return result.output.join("\n") === expected.join("\n")
    ? undefined
    : `printed ${JSON.stringify(result.output)}`;
}

const faults = Object.entries(outputs).map(([file, expected]) => {
  const fault = faultOf(join(folder, file), expected);
  console.log(`${file} ${fault ?? "is right"}`);
  return fault;
});
console.log(`${faults.filter((fault) => !fault).length} of ${faults.length} run correctly.`);
