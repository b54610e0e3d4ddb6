import { typescript } from "../../antlr/typescript-dialect.ts";
import type { ParserTarget } from "../target.ts";
import { build } from "./build.ts";
import { emit } from "./emit.ts";
import { parseAll } from "./parse-all.ts";
import { runCommand, runTests } from "./run-package.ts";

export const typescriptTarget: ParserTarget = {
  name: "typescript",
  dialect: typescript,
  emit,
  next: (sample = "FILE") => ["npm install && npm run build && npm test", `node dist/cli.js ${sample}`],
  build,
  parseAll,
  runTests,
  runCommand,
};
