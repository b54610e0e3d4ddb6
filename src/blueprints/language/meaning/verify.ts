import type { AcceptanceCheck, Staged } from "../../../core/blueprint.ts";
import type { Check } from "../../../core/check.ts";
import {
  LANGUAGE_COMMAND,
  LANGUAGE_TESTS,
  mismatchOf,
  runInSandbox,
  runNatively,
  runOwnChecks,
} from "../../../tools/language/index.ts";
import type { LanguageCase, LanguageSpec } from "../schema.ts";
import { grammarOf } from "./semantics-of.ts";
import { isRun, isRunnable, isWhole } from "./whole.ts";

const PARSER_ONLY = "Only the target typescript has an interpreter.";
const UNSEEN =
  "The programs were run inside QuickJS, since nobody has looked at the semantics. To run this too, approve them at the design gate, or pass --allow-native.";

/** Runs each case that says what it must do, and that the parser has passed. `parsed` has a check for each case. */
export async function runCases(
  staged: Staged<LanguageSpec>,
  acceptance: AcceptanceCheck<LanguageCase>[],
  parsed: Check[],
): Promise<Check[]> {
  const { spec, target, allowNative } = staged;
  const cases = acceptance.map((check, index) =>
    isRun(check.case) && parsed[index]?.status === "passed" ? check.case : undefined,
  );
  const unrun = (status: Check["status"], detail: string): Check[] =>
    parsed.map((check, index) => (cases[index] ? { ...check, status, detail } : check));
  if (!isWhole(spec)) return unrun("failed", "It should be run, but the language has no semantics.");
  if (!isRunnable(target)) return unrun("skipped", PARSER_ONLY);

  const staging = { ...staged, name: spec.name };
  const jobs = cases.flatMap((one) =>
    one ? { text: one.sentence, bindings: one.bindings, fails: one.fails } : [],
  );
  const results = await (allowNative
    ? runNatively(staging, jobs)
    : runInSandbox(staging, await grammarOf(spec), jobs));
  return parsed.map((check, index): Check => {
    const tried = cases[index];
    const result = tried && results.shift();
    const mismatch = result && mismatchOf(tried, result);
    return mismatch ? { ...check, status: "failed", detail: `The program ${mismatch}` } : check;
  });
}

/** What needs Node, and so cannot be done in the sandbox. */
export async function ownChecks(staged: Staged<LanguageSpec>): Promise<Check[]> {
  const { spec, target, allowNative } = staged;
  if (allowNative && isRunnable(target))
    return runOwnChecks({ ...staged, name: spec.name }, spec.programs ?? []);
  const detail = isRunnable(target) ? UNSEEN : PARSER_ONLY;
  return [LANGUAGE_TESTS.name, LANGUAGE_COMMAND].map((name) => ({ name, status: "skipped", detail }));
}
