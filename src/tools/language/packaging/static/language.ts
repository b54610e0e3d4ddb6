// biome-ignore assist/source/organizeImports: the order is delivered, and must not follow our folders' names
import { type Limits, Refusal } from "../../antlr/static/limits.ts";
import type { ParseError } from "../../antlr/static/run-parser.ts";
import { buildAst } from "../../interpreter/ast/static/build-ast.ts";
import { layoutsOf } from "../../interpreter/ast/static/layout.ts";
import { shapeOf } from "../../interpreter/ast/static/node.ts";
import { printAst } from "../../interpreter/ast/static/print-ast.ts";
import { parse as parseTree } from "../../targets/typescript/static/parse.js";
// biome-ignore format: delivered with a shorter path, it fits on one line
import { Interpreter, type RunOptions, type RunResult } from "../../interpreter/semantics/static/interpreter.ts";
import { defaultRunLimits, type Problem } from "../../interpreter/semantics/static/problem.ts";
import type { Root } from "./ast.js";
import * as semantics from "./semantics.js";
import { syntax } from "./syntax.js";

export type Parsed =
  (Extract<ReturnType<typeof parseTree>, { ok: true }> & { ast: Root }) | { ok: false; error: ParseError };

/** Gives the typed `ast`, the plain parse `tree` and ANTLR's `context`, or else the first `error`. */
export function parse(text: string, limits?: Partial<Limits>): Parsed {
  const parsed = parseTree(text, limits);
  try {
    return parsed.ok ? { ...parsed, ast: buildAst(syntax, parsed.tree) as Root } : parsed;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { ok: false, error: { code: error.code, message: error.message, line: 1, column: 1 } };
  }
}

/** What is wrong with a program's syntax, or else its meaning, or else for its domain. Nothing is run. */
export function check(text: string, options: Pick<RunOptions, "bindings"> = {}): Problem[] {
  const parsed = parse(text);
  return parsed.ok ? new Interpreter(semantics, options).check(parsed.ast) : [problemOf(parsed.error)];
}

/** Checks a program, and runs it if nothing is wrong. A bad program does not make it throw. */
export function run(text: string, options: RunOptions = {}): RunResult {
  return createSession(options)(text);
}

/** A function like `run`, whose programs can use what the earlier ones defined. One that fails defines nothing. */
export function createSession(options: RunOptions = {}): (text: string) => RunResult {
  const interpreter = new Interpreter(semantics, options);
  const seconds = options.limits?.seconds ?? defaultRunLimits.seconds;
  return (text) => {
    const parsed = parse(text);
    if (!parsed.ok) return { ok: false, problems: [problemOf(parsed.error)], output: [] };
    const output: string[] = [];
    const message = `The program took longer than the limit of ${seconds} s.`;
    const late: Problem = { stage: "limit", message, ...parsed.ast.$at };
    return (
      inTime(seconds, () => interpreter.run(parsed.ast, output)) ?? { ok: false, problems: [late], output }
    );
  };
}

/** The program with tidy spacing. Its comments, its line breaks and its tree stay. */
export function format(text: string): { ok: true; text: string } | { ok: false; problems: Problem[] } {
  const parsed = parse(text);
  if (!parsed.ok) return { ok: false, problems: [problemOf(parsed.error)] };
  const shape = shapeOf(parsed.ast);
  const isSame = (layout: string): boolean => {
    const again = parse(layout);
    return again.ok && shapeOf(again.ast) === shape;
  };
  return { ok: true, text: layoutsOf(text, parsed.tree).find(isSame) ?? text };
}

/** A text that parses to this tree. It throws if there is none. */
export function print(ast: Root): string {
  return printAst(syntax, ast, (text) => {
    const parsed = parse(text);
    return parsed.ok ? parsed.ast : undefined;
  });
}

function problemOf({ code, message, line, column }: ParseError): Problem {
  return { stage: code === "syntax" ? "syntax" : "limit", message, line, column };
}

/** Gives nothing if the time runs out. */
function inTime<Result>(seconds: number, work: () => Result): Result | undefined {
  // Asked for this way, and not imported, so that programs also run in a browser.
  const vm = globalThis.process?.getBuiltinModule?.("node:vm");
  if (!vm || !Number.isFinite(seconds)) return work();
  try {
    return vm.runInNewContext("work()", { work }, { timeout: Math.max(1, Math.ceil(seconds * 1000)) });
  } catch (error) {
    if (Reflect.get(Object(error), "code") !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    return undefined;
  }
}
