import { readFileSync, writeFileSync } from "node:fs";
import { generateParser } from "../src/tools/backend/syntax/mill/generate-parser.ts";

const folder = "src/tools/backend/syntax/mill";
for (const { path, content } of generateParser(readFileSync(`${folder}/Mill.g4`, "utf8"))) {
  writeFileSync(`${folder}/generated/${path}`, content);
}
