import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Check } from "../../../core/check.ts";
import { checkOf, evidenceOf, onlyFailures } from "../../process/evidence.ts";
import { runNode } from "../../process/run-process.ts";
import { withScratch } from "../../process/with-scratch.ts";
import { type AstGrammar, type Job, runPrograms } from "../interpreter/semantics/run-programs.ts";
import type { RunResult } from "../interpreter/semantics/static/interpreter.ts";
import { defaultRunLimits } from "../interpreter/semantics/static/problem.ts";
import type { Program } from "../interpreter/whole-language.ts";
import type { Staging } from "../targets/target.ts";
import script from "./static/run-all.mjs?raw";

const SECONDS = 120;

/** Runs programs on the built package's interpreter, inside QuickJS. */
export async function runInSandbox(
  { dir, signal }: Staging,
  grammar: AstGrammar,
  jobs: Job[],
): Promise<RunResult[]> {
  const dist = join(dir, "dist");
  const paths = (await readdir(dist, { recursive: true })).filter((path) => path.endsWith(".js"));
  const modules = await Promise.all(
    paths.map(async (path) => [path.replaceAll("\\", "/"), await readFile(join(dist, path), "utf8")]),
  );
  return runPrograms(grammar, Object.fromEntries(modules), jobs, signal);
}

/** Runs programs on the built package, in a process of its own. */
export function runNatively({ dir, signal }: Staging, jobs: Job[]): Promise<RunResult[]> {
  return withScratch(dir, async (scratch) => {
    const results: RunResult[] = [];
    while (results.length < jobs.length) {
      const rest = jobs.slice(results.length);
      const files = { "run-all.mjs": script, "jobs.json": JSON.stringify(rest), "results.jsonl": "" };
      for (const [name, content] of Object.entries(files)) await writeFile(join(scratch, name), content);
      const args = Object.keys(files).map((name) => join(scratch, name));
      const seconds = SECONDS + rest.length * defaultRunLimits.seconds;
      const finished = await runNode(args, { cwd: dir, seconds, signal });
      const lines = (await readFile(join(scratch, "results.jsonl"), "utf8")).split("\n").slice(0, -1);
      results.push(...lines.map((line) => JSON.parse(line)));
      if (results.length === jobs.length) break;
      const message = evidenceOf("The interpreter", finished, dir);
      results.push({ ok: false, problems: [{ stage: "internal", message, line: 1, column: 1 }], output: [] });
    }
    return results;
  });
}

export const LANGUAGE_TESTS = { name: "the language's tests pass", program: "The test run" };
export const LANGUAGE_COMMAND = "the language's command runs a program";

/** The package's tests of its programs, its printer and its formatter; then its command. */
export async function runOwnChecks({ dir, signal }: Staging, programs: Program[]): Promise<Check[]> {
  const node = (...args: string[]) => runNode(args, { cwd: dir, seconds: SECONDS, signal });
  const tested = await node("--test-reporter=spec", "dist/language.test.js");
  const tests = checkOf(LANGUAGE_TESTS, onlyFailures(tested), dir);
  const program = programs.find(({ fails }) => !fails);
  if (!program) return [tests];
  const flags = program.bindings ? ["--bindings", `programs/${program.name}.bindings.json`] : [];
  const ran = await node("dist/main.js", "run", `programs/${program.name}.txt`, ...flags);
  const works = ran.status === 0 && ran.stdout.includes(program.output?.at(-1)?.slice(-200) ?? "");
  const detail = evidenceOf(`The command should print the output of ${program.name}, but`, ran, dir);
  return [
    tests,
    { name: LANGUAGE_COMMAND, ...(works ? { status: "passed" } : { status: "failed", detail }) },
  ];
}
