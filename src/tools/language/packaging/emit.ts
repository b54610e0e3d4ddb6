import type { ProjectFile } from "../../../core/file.ts";
import { jsonText } from "../../../core/file.ts";
import { slugOf } from "../../code/names.ts";
import { relocated } from "../../code/relocated.ts";
import { quoteInFull } from "../antlr/static/explain.ts";
import { reference, tutorial } from "../docs/manuals.ts";
import { primer } from "../docs/primer.ts";
import { readme } from "../docs/readme.ts";
import { keywordsOf } from "../docs/vocabulary.ts";
import { syntaxModule } from "../interpreter/ast/ast-module.ts";
import buildAst from "../interpreter/ast/static/build-ast.ts?raw";
import layout from "../interpreter/ast/static/layout.ts?raw";
import pattern from "../interpreter/ast/static/pattern.ts?raw";
import printAst from "../interpreter/ast/static/print-ast.ts?raw";
import { meaningFiles, RUNTIME } from "../interpreter/semantics/modules.ts";
import expectation from "../interpreter/semantics/static/expectation.ts?raw";
import type { WholeLanguage } from "../interpreter/whole-language.ts";
import { gbnf } from "../print/gbnf.ts";
import { indexModule } from "../targets/typescript/modules.ts";
import { PATHS } from "../targets/typescript/static-files.ts";
import language from "./static/language.ts?raw";
import tests from "./static/language-tests.ts?raw";
import main from "./static/main.ts?raw";
import repl from "./static/repl.ts?raw";
import server from "./static/server.ts?raw";
import { editorFiles } from "./text-mate.ts";

const CODE = {
  ...RUNTIME,
  "src/language.ts": language,
  "src/language.test.ts": tests,
  "src/main.ts": main,
  "src/repl.ts": repl,
  "src/server.ts": server,
  "src/runtime/build-ast.ts": buildAst,
  "src/runtime/expectation.ts": expectation,
  "src/runtime/layout.ts": layout,
  "src/runtime/pattern.ts": pattern,
  "src/runtime/print-ast.ts": printAst,
};
const GENERATED = ["src/generated/ast.ts", "src/generated/syntax.ts", "src/semantics.ts"];

const EXPORTS = `export type * from "./generated/ast.js";
export { check, createSession, format, type Parsed, parse, print, run } from "./language.js";
export type { RunOptions, RunResult } from "./runtime/interpreter.js";
export { childrenOf, type Node, type Position } from "./runtime/node.js";
export { defaultRunLimits, type Problem, type RunLimits } from "./runtime/problem.js";
export type { Bindings } from "./runtime/values.js";`;

/** The files of a TypeScript parser's package, grown into those of a whole language. */
export async function emitLanguage(project: WholeLanguage, parser: ProjectFile[]): Promise<ProjectFile[]> {
  const taught = await primer(project);
  const changes = new Map<string, (content: string) => string>([
    ["README.md", () => readme(project, taught.tokens)],
    ["package.json", (content) => packageJson(content, project.name)],
    ["src/index.ts", () => indexModule(project.prepared.compiled, EXPORTS)],
  ]);
  const keywords = `export const keywords: string[] = [${keywordsOf(project).map(quoteInFull).join(", ")}];\n`;
  return [
    ...parser.map(({ path, content }) => ({ path, content: changes.get(path)?.(content) ?? content })),
    ...relocated(CODE, [...PATHS, ...GENERATED]),
    ...meaningFiles(project.ast),
    { path: "src/generated/syntax.ts", content: `${syntaxModule(project.ast)}\n${keywords}` },
    { path: "docs/tutorial.md", content: tutorial(project) },
    { path: "docs/reference.md", content: await reference(project) },
    { path: "docs/primer.md", content: taught.text },
    { path: "docs/grammar.gbnf", content: gbnf(project.ast) },
    ...editorFiles(project),
  ];
}

function packageJson(parsers: string, name: string): string {
  const manifest = JSON.parse(parsers);
  manifest.name = slugOf(name);
  manifest.bin = { [manifest.name]: "dist/main.js" };
  manifest.scripts.test += " dist/language.test.js";
  return jsonText(manifest);
}
