import decode from "../../../../core/decode.ts?raw";
import type { ProjectFile } from "../../../../core/file.ts";
import { relocated } from "../../../code/relocated.ts";
import attempt from "../../antlr/static/attempt.ts?raw";
import explain from "../../antlr/static/explain.ts?raw";
import limits from "../../antlr/static/limits.ts?raw";
import runParser from "../../antlr/static/run-parser.ts?raw";
import tokenise from "../../antlr/static/tokenise.ts?raw";
import tree from "../../antlr/static/tree.ts?raw";
import cli from "./static/cli.ts?raw";
import gitattributes from "./static/gitattributes?raw";
import gitignore from "./static/gitignore?raw";
import tests from "./static/parse-tests.ts?raw";
import tsconfig from "./static/tsconfig.package.json?raw";

/** The runtime is the very code that `loadGrammar` parses with, so the two agree on every sentence. */
const CODE: Record<string, string> = {
  "src/cli.ts": cli,
  "src/parse.test.ts": tests,
  "src/runtime/attempt.ts": attempt,
  "src/runtime/decode.ts": decode,
  "src/runtime/explain.ts": explain,
  "src/runtime/limits.ts": limits,
  "src/runtime/run-parser.ts": runParser,
  "src/runtime/tokenise.ts": tokenise,
  "src/runtime/tree.ts": tree,
};
export const PATHS = [...Object.keys(CODE), "src/parse.ts", "src/generated/derived.ts"];

/** The files that are the same in every package. */
export function staticFiles(): ProjectFile[] {
  return [
    { path: ".gitattributes", content: gitattributes },
    { path: ".gitignore", content: gitignore },
    { path: "tsconfig.json", content: tsconfig },
    ...relocated(CODE, PATHS),
  ];
}
