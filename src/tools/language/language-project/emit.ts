import type { ProjectFile } from "../../../core/file.ts";
import { jsonText } from "../../../core/file.ts";
import { slugOf } from "../../code/names.ts";
import { quoteInFull } from "../antlr/static/explain.ts";
import { syntaxModule } from "../ast/ast-module.ts";
import buildAst from "../ast/static/build-ast.ts?raw";
import layout from "../ast/static/layout.ts?raw";
import pattern from "../ast/static/pattern.ts?raw";
import printAst from "../ast/static/print-ast.ts?raw";
import { gbnf } from "../primer/gbnf.ts";
import { primer } from "../primer/primer.ts";
import { relocated } from "../relocated.ts";
import { meaningFiles, RUNTIME } from "../semantics/modules.ts";
import expectation from "../semantics/static/expectation.ts?raw";
import { PATHS } from "../targets/typescript/static-files.ts";
import { reference, tutorial } from "./manuals.ts";
import type { LanguageProject } from "./project.ts";
import { readme } from "./readme.ts";
import language from "./static/language.ts?raw";
import tests from "./static/language-tests.ts?raw";
import main from "./static/main.ts?raw";
import repl from "./static/repl.ts?raw";
import server from "./static/server.ts?raw";
import { editorFiles, keywordsOf } from "./text-mate.ts";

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
export async function emitLanguage(project: LanguageProject, parser: ProjectFile[]): Promise<ProjectFile[]> {
  const taught = await primer(project);
  const changes = new Map<string, (content: string) => string>([
    ["README.md", () => readme(project, taught.tokens)],
    ["package.json", (content) => packageJson(content, project.name)],
    ["src/index.ts", (content) => content.replace('export { parse } from "./parse.js";', EXPORTS)],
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
