import { readFileSync, writeFileSync } from "node:fs";
import { runnerImport } from "vite";
import type { ProjectFile } from "../src/core/file.ts";

const folder = "src/tools/backend/syntax/mill";
// Loaded through Vite, as in the tests, because the language tools import their static files with `?raw`.
const { module } = await runnerImport<{ generateParser(grammar: string): ProjectFile[] }>(
  `./${folder}/generate-parser.ts`,
);
for (const { path, content } of module.generateParser(readFileSync(`${folder}/Mill.g4`, "utf8"))) {
  writeFileSync(`${folder}/generated/${path}`, content);
}
