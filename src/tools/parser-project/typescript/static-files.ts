import { posix } from "node:path";
import decode from "../../../core/decode.ts?raw";
import type { ProjectFile } from "../../../core/file.ts";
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
const PATHS = [...Object.keys(CODE), "src/parse.ts", "src/generated/derived.ts"];

/** The files that are the same in every package. */
export function staticFiles(): ProjectFile[] {
  return [
    { path: ".gitattributes", content: gitattributes },
    { path: ".gitignore", content: gitignore },
    { path: "tsconfig.json", content: tsconfig },
    ...Object.entries(CODE).map(([path, content]) => ({ path, content: relocate(content, path) })),
  ];
}

/** Points each relative import at where the file of that name is in the package. */
function relocate(code: string, from: string): string {
  return code.replace(/ from "\.[./\w-]*\/([\w-]+)\.[jt]s"/g, (_import, name: string) => {
    const path = PATHS.find((candidate) => candidate.endsWith(`/${name}.ts`));
    if (!path) throw new Error(`${from} imports ${name}, which is not in the package.`);
    return ` from "./${posix.relative(posix.dirname(from), path).replace(/\.ts$/, ".js")}"`;
  });
}
