import type { ProjectFile } from "../../../../core/file.ts";
import { relocated } from "../../../code/relocated.ts";
import { astModule } from "../ast/ast-module.ts";
import type { AbstractSyntax } from "../ast/derive-ast.ts";
import node from "../ast/static/node.ts?raw";
import checker from "./static/checker.ts?raw";
import interpreter from "./static/interpreter.ts?raw";
import problem from "./static/problem.ts?raw";
import runner from "./static/runner.ts?raw";
import scope from "./static/scope.ts?raw";
import values from "./static/values.ts?raw";

export const SEMANTICS_FILE = "semantics.ts";

/** The modules of a language's semantics, by file name. One is `semantics.ts`, and it may import the others. */
export type SemanticsFiles = { file: string; text: string }[];

export const RUNTIME: Record<string, string> = {
  "src/runtime/checker.ts": checker,
  "src/runtime/interpreter.ts": interpreter,
  "src/runtime/node.ts": node,
  "src/runtime/problem.ts": problem,
  "src/runtime/runner.ts": runner,
  "src/runtime/scope.ts": scope,
  "src/runtime/values.ts": values,
};

const MEANING = `// The types that semantics.ts is written with.
import type { Nodes } from "./generated/ast.js";
import type { Checker } from "./runtime/checker.js";
import type { Handlers, Runner } from "./runtime/runner.js";

export type * from "./generated/ast.js";
export type { Node } from "./runtime/node.js";
export type { Callable, Value } from "./runtime/values.js";
export type { Checker, Runner };

/** What each type of node does. */
export type Run = Handlers<Nodes, Runner>;

/** What each type of node is checked for, before anything runs. */
export type Check = Handlers<Nodes, Checker>;
`;

/** The types that the semantics are written with, as they are in the package. */
export function meaningFiles(ast: AbstractSyntax): ProjectFile[] {
  return [
    { path: "src/generated/ast.ts", content: astModule(ast) },
    { path: "src/meaning.ts", content: MEANING },
  ];
}

/** All that it takes to run a tree. None of it imports anything else. */
export function interpreterFiles(ast: AbstractSyntax, semantics: SemanticsFiles): ProjectFile[] {
  const own = semantics.map(({ file, text }) => ({ path: `src/${file}`, content: text }));
  return [...relocated(RUNTIME), ...meaningFiles(ast), ...own];
}
