import type { ProjectFile } from "../../../../core/file.ts";
import { runSandboxed, type SandboxResult } from "../../../sandbox/run-sandboxed.ts";
import { Refusal } from "../../antlr/static/limits.ts";
import { parseSentence } from "../../load/load-grammar.ts";
import type { Prepared } from "../../load/prepare-grammar.ts";
import type { AbstractSyntax } from "../ast/derive-ast.ts";
import { buildAst } from "../ast/static/build-ast.ts";
import type { Node } from "../ast/static/node.ts";
import type { Expectation } from "./static/expectation.ts";
import type { RunResult } from "./static/interpreter.ts";
import type { Problem } from "./static/problem.ts";
import { loadTypeScript } from "./typescript.ts";

/** A text to run. `bindings` is a JSON object. */
export interface Job {
  text: string;
  bindings?: string | undefined;
  fails?: Expectation["fails"];
}

/** QuickJS is some 30 times slower than Node, so a program that is meant to be endless is stopped sooner. */
export const STEPS_IF_ENDLESS = 100_000;
/** Long enough for the limit on steps to come first, which is the same on every machine. */
const SECONDS = 60;

/** A grammar with its nodes. */
export interface AstGrammar {
  prepared: Prepared;
  ast: AbstractSyntax;
}

const ENTRY = `import { Interpreter } from "./runtime/interpreter.js";
import * as semantics from "./semantics.js";
export default ({ root, bindings, limits }) => new Interpreter(semantics, { bindings: JSON.parse(bindings), limits }).run(root);`;

/** A text's tree, with no generated code. */
export function treeOf({ prepared, ast }: AstGrammar, text: string): { root: Node } | { problem: Problem } {
  const { tree, diagnostics } = parseSentence(prepared, text, {});
  try {
    if (tree) return { root: buildAst(ast.syntax, tree) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { problem: { stage: "limit", message: error.message, line: 1, column: 1 } };
  }
  const { code, message = "", line = 1, column = 1 } = diagnostics[0] ?? {};
  return { problem: { stage: code === "sentence/syntax" ? "syntax" : "limit", message, line, column } };
}

/** Runs programs inside QuickJS. `modules` are the interpreter's JavaScript, by their paths below `src`. */
export async function runPrograms(
  grammar: AstGrammar,
  modules: Record<string, string>,
  jobs: Job[],
  signal?: AbortSignal,
): Promise<RunResult[]> {
  const read = jobs.map(({ text, bindings, fails }) => ({
    ...treeOf(grammar, text),
    bindings: bindings || "{}",
    limits: fails === "limit" ? { steps: STEPS_IF_ENDLESS } : {},
  }));
  const code = { modules: { ...modules, "entry.js": ENTRY }, entry: "entry.js" };
  const parsed = read.filter((job) => "root" in job);
  const results = await runSandboxed(code, parsed, { seconds: SECONDS, signal });
  return read.map((job) => ("problem" in job ? failed(job.problem) : resultOf(results.shift())));
}

/** The runtime is the same for every language. */
const runtime = new Map<string, string>();

/** TypeScript files of a package as the modules that `runPrograms` takes. */
export function transpiled(files: ProjectFile[]): Record<string, string> {
  const ts = loadTypeScript();
  const compilerOptions = { target: ts.ScriptTarget.ES2023, module: ts.ModuleKind.ESNext };
  return Object.fromEntries(
    files.map(({ path, content }) => {
      const code = runtime.get(content) ?? ts.transpileModule(content, { compilerOptions }).outputText;
      if (path.startsWith("src/runtime/")) runtime.set(content, code);
      return [path.replace(/^src\/(.*)ts$/, "$1js"), code];
    }),
  );
}

function resultOf(result: SandboxResult | undefined): RunResult {
  if (result && "value" in result) return result.value as RunResult;
  const place = { line: 1, column: 1 };
  if (result?.stopped !== "time")
    return failed({ stage: "internal", message: result?.message ?? "", ...place });
  const message = `The program took longer than the limit of ${SECONDS} s.`;
  return failed({ stage: "limit", message, ...place });
}

function failed(problem: Problem): RunResult {
  return { ok: false, problems: [problem], output: [] };
}
