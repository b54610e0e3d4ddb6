import { mkdir, readFile, rm, symlink, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { AcceptanceCheck, Staged } from "../../core/blueprint.ts";
import type { Check } from "../../core/check.ts";
import { parseExactJson, stringifyExactJson } from "../../core/exact-json.ts";
import { messageOf } from "../../core/specmill-error.ts";
import type { Expression } from "../../tools/mapping/index.ts";
import { differences, execute, fieldsOf, fold, hardCodedValues } from "../../tools/mapping/index.ts";
import { checkOf, evidenceOf, onlyFailures } from "../../tools/process/evidence.ts";
import { COMPILES, TESTS_PASS } from "../../tools/process/package-checks.ts";
import { runNode } from "../../tools/process/run-process.ts";
import { withScratch } from "../../tools/process/with-scratch.ts";
import { compileProject } from "../../tools/tsc/compile-project.ts";
import { compiledFileOf, TESTS } from "./emit.ts";
import { type MappingResult, prepare, resultOf } from "./prepare.ts";
import type { MappingCase, MappingSpec } from "./schema.ts";
import runCases from "./static/run-cases.mjs?raw";

const SECONDS = 120;
const FOLLOWS = "the output follows the input when that is varied";
const AGREES = "the TypeScript function gives what the engine gives";

export async function build({ dir, target, signal }: Staged<MappingSpec>): Promise<Check[]> {
  if (target !== "typescript") return [];
  return [checkOf(COMPILES, await compileProject(dir, { seconds: SECONDS, signal }), dir)];
}

/** Runs the staged compiled form on every check and on varied examples, and then the package's own tests. */
export async function verify(
  staged: Staged<MappingSpec>,
  acceptance: AcceptanceCheck<MappingCase>[],
): Promise<Check[]> {
  const { dir, spec } = staged;
  const compiled = await readFile(join(dir, compiledFileOf(spec)), "utf8")
    .then(JSON.parse)
    .catch(messageOf);
  const run = (input: unknown) => resultOf(() => execute(compiled, input));
  const tried = acceptance.map((check) => {
    const input: unknown = parseExactJson(check.case.input);
    return { ...check, input, outcome: run(input) };
  });
  const checks = tried.map(({ name, covers, case: wanted, outcome }) => ({
    ...verdict(name, faultsOf(wanted, outcome)),
    covers,
  }));
  const exampleFailed = checks.some(
    ({ status }, index) => status === "failed" && tried[index]?.origin !== "tech-lead",
  );
  if (spec.examples.length > 0)
    checks.push({ ...follows(spec, (await prepare(spec)).program, run), covers: [] });
  if (exampleFailed)
    return [
      ...checks,
      { name: TESTS_PASS.name, status: "skipped", detail: "They would fail on the same examples." },
    ];
  const agreement = staged.target === "typescript" && tried.length > 0 ? [await agrees(staged, tried)] : [];
  return [...checks, ...agreement, await testsPass(staged)];
}

function verdict(name: string, faults: string[]): Check {
  return faults.length > 0
    ? { name, status: "failed", detail: faults.join("\n") }
    : { name, status: "passed" };
}

function faultsOf({ output, fails }: MappingCase, outcome: MappingResult): string[] {
  if ("error" in outcome) return fails ? [] : [outcome.error];
  if (fails) return [`It must be refused, but gave ${stringifyExactJson(outcome.output).slice(0, 300)}`];
  return output === null ? [] : differences(parseExactJson(output), outcome.output);
}

function follows(
  { examples }: MappingSpec,
  program: Expression,
  run: (input: unknown) => MappingResult,
): Check {
  const outputOf = (input: unknown) => {
    const outcome = run(input);
    return "output" in outcome ? outcome.output : undefined;
  };
  const hardCoded = examples
    .slice(0, 20)
    .flatMap(({ input }) => hardCodedValues(program, JSON.parse(input), outputOf));
  const shown = [...new Set(hardCoded)].slice(0, 8);
  if (fieldsOf(fold(program)).every(({ from }) => from.length === 0)) {
    return verdict(FOLLOWS, ["No part of the output comes from the input.", ...shown]);
  }
  const advice =
    'Read these from the input. A value that is meant to be fixed is written {"$literal": value}.';
  return verdict(
    FOLLOWS,
    shown.length > 0 ? ["The mapping repeats an example's values:", ...shown, advice] : [],
  );
}

/** The function checks no schema and has no limits, so it is not given what those refused. */
async function agrees(
  { dir, signal }: Staged,
  all: { name: string; input: unknown; outcome: MappingResult }[],
): Promise<Check> {
  const tried = all.filter(({ outcome }) => "output" in outcome || outcome.code === "mapping/wrong-value");
  return withScratch(dir, async (scratch) => {
    const file = join(scratch, "cases.json");
    await writeFile(file, stringifyExactJson(tried.map(({ input }) => input)));
    const finished = await runNode(["--input-type=module", "-e", runCases, file], {
      cwd: dir,
      seconds: SECONDS,
      signal,
    });
    if (finished.status !== 0) return verdict(AGREES, [evidenceOf("The function", finished, dir)]);
    const outcomes: MappingResult[] = JSON.parse(await readFile(file, "utf8"));
    const faults = tried.flatMap(({ name, outcome }, index) => {
      const wanted = {
        input: "",
        output: "output" in outcome ? stringifyExactJson(outcome.output) : null,
        fails: "error" in outcome,
      };
      return faultsOf(wanted, outcomes[index] ?? { error: "It was not run." }).map(
        (fault) => `${name}: ${fault}`,
      );
    });
    return verdict(AGREES, faults.slice(0, 12));
  });
}

async function testsPass({ dir, target, signal }: Staged): Promise<Check> {
  if (target !== "typescript") {
    // The tests import the engine, and get this very one, so nothing is downloaded.
    const link = join(dir, "node_modules", "specmill");
    await mkdir(dirname(link), { recursive: true });
    await rm(link, { force: true });
    await symlink(dirname(createRequire(import.meta.url).resolve("specmill/package.json")), link, "junction");
  }
  const finished = await runNode(["--test-reporter=spec", TESTS], { cwd: dir, seconds: SECONDS, signal });
  return checkOf(TESTS_PASS, onlyFailures(finished), dir);
}
