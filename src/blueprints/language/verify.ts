import type { AcceptanceCheck, Staged } from "../../core/blueprint.ts";
import type { Check } from "../../core/check.ts";
import { quoteInFull } from "../../tools/antlr/static/explain.ts";
import type { Outcome } from "../../tools/parser-project/target.ts";
import { parserTarget } from "../../tools/parser-project/targets.ts";
import { preparedOf } from "./prepare.ts";
import type { LanguageCase, LanguageSpec } from "./schema.ts";

const LONGEST_QUOTE = 120;
const OWN_CHECKS = "the package's tests and command";
const NOT_ALLOWED =
  "The grammar holds code that nobody has looked at. Approve it at the design gate, or pass --allow-native.";

/** Runs the generated parser on every check, and then the package's own tests and command. */
export async function verify(
  staged: Staged<LanguageSpec>,
  acceptance: AcceptanceCheck<LanguageCase>[],
): Promise<Check[]> {
  const target = parserTarget(staged.target);
  const prepared = await preparedOf(staged.spec, staged.target);
  if (prepared.compiled.code.length > 0 && !staged.allowNative) {
    const skipped = [...acceptance.map(({ name, covers }) => ({ name, covers })), { name: OWN_CHECKS }];
    return skipped.map((check) => ({ ...check, status: "skipped", detail: NOT_ALLOWED }));
  }

  const sentences = acceptance.map((check) => check.case.sentence);
  const outcomes = await target.parseAll(staged, sentences);
  const checks = acceptance.map(({ name, covers, case: tried }, index): Check => {
    const detail = faultOf(tried, outcomes[index]);
    return detail ? { name, status: "failed", detail, covers } : { name, status: "passed", covers };
  });
  if (checks.some(({ status }, index) => status === "failed" && acceptance[index]?.origin !== "tech-lead")) {
    return [
      ...checks,
      { name: OWN_CHECKS, status: "skipped", detail: "They would fail on the same samples." },
    ];
  }
  const first = (verdict: Outcome["verdict"]) =>
    sentences.find((_, index) => outcomes[index]?.verdict === verdict);
  const tests = await target.runTests(staged);
  const command = await target.runCommand(staged, {
    accepted: first("accepted"),
    rejected: first("rejected"),
  });
  return [...checks, tests, command];
}

/** What went wrong with a case, if anything did. */
function faultOf({ sentence, expect }: LanguageCase, outcome: Outcome | undefined): string | undefined {
  if (outcome?.verdict === `${expect}ed`) return undefined;
  const shown = quoteInFull(
    sentence.length > LONGEST_QUOTE ? `${sentence.slice(0, LONGEST_QUOTE)}…` : sentence,
  );
  const expected = `${shown} should be ${expect}ed`;
  if (outcome?.verdict === "accepted") return `${expected}, but the parser accepted all of it.`;
  if (outcome?.verdict === "rejected") return `${expected}, but the parser rejected it. ${outcome.detail}`;
  return `${expected}, but the parser gave no verdict. ${outcome?.detail ?? ""}`;
}
