import type { AcceptanceCheck, Staged } from "../../core/blueprint.ts";
import type { Check } from "../../core/check.ts";
import type { ParseVerdict } from "../../tools/language/index.ts";
import { parserTarget } from "../../tools/language/index.ts";
import { COMPILES } from "../../tools/process/package-checks.ts";
import { faultOf } from "./fault.ts";
import { meaning } from "./meaning/load.ts";
import { isRun, isWhole } from "./meaning/whole.ts";
import { preparedOf } from "./prepare.ts";
import type { LanguageCase, LanguageSpec } from "./schema.ts";

const OWN_CHECKS = "the package's tests and command";
const NOT_ALLOWED =
  "The grammar holds code that nobody has looked at. Approve it at the design gate, or pass --allow-native.";

export async function build(staged: Staged<LanguageSpec>): Promise<Check[]> {
  const target = await parserTarget(staged.target);
  if (target.unconfined && !(await isAllowed(staged)))
    return [{ name: COMPILES.name, status: "skipped", detail: NOT_ALLOWED }];
  return target.build({ ...staged, name: staged.spec.name });
}

async function isAllowed({ spec, target, allowNative }: Staged<LanguageSpec>): Promise<boolean> {
  return allowNative || (await preparedOf(spec, target)).compiled.code.length === 0;
}

/** Runs the generated parser on every check, and then the package's own tests and command. */
export async function verify(
  staged: Staged<LanguageSpec>,
  acceptance: AcceptanceCheck<LanguageCase>[],
): Promise<Check[]> {
  const target = await parserTarget(staged.target);
  const staging = { ...staged, name: staged.spec.name };
  const prepared = await preparedOf(staged.spec, staged.target);
  const whyNot = (await isAllowed(staged)) ? await target.whyNotRun?.(staging) : NOT_ALLOWED;
  if (whyNot !== undefined) {
    const skipped = [...acceptance.map(({ name, covers }) => ({ name, covers })), { name: OWN_CHECKS }];
    return skipped.map((check) => ({ ...check, status: "skipped", detail: whyNot }));
  }

  // A `.g4` is not converted, and need not wait for the sentence generator.
  const conversion =
    prepared.converted &&
    (await (await import("./conversion-check.ts")).planConversionCheck(staged.spec, staged.target));
  const cases = [...acceptance.map((check) => check.case), ...(conversion?.cases ?? [])];
  const sentences = cases.map(({ sentence }) => sentence);
  const outcomes = await target.parseAll(staging, sentences);
  const parsed = acceptance.map(({ name, covers, case: tried }, index): Check => {
    const detail = faultOf(tried, outcomes[index]);
    return detail ? { name, status: "failed", detail, covers } : { name, status: "passed", covers };
  });
  const checks = acceptance.some((check) => isRun(check.case))
    ? await (await meaning()).runCases(staged, acceptance, parsed)
    : parsed;
  const sampleFailed = checks.some(
    ({ status }, index) => status === "failed" && acceptance[index]?.origin !== "tech-lead",
  );
  if (conversion) checks.push(conversion.judge(outcomes.slice(acceptance.length)));
  if (sampleFailed) {
    return [
      ...checks,
      { name: OWN_CHECKS, status: "skipped", detail: "They would fail on the same samples." },
    ];
  }
  const first = (verdict: ParseVerdict["verdict"]) =>
    sentences.find((_, index) => outcomes[index]?.verdict === verdict);
  const tests = await target.runTests(staging);
  const command = await target.runCommand(staging, {
    accepted: first("accepted"),
    rejected: first("rejected"),
  });
  const own = isWhole(staged.spec) ? await (await meaning()).ownChecks(staged) : [];
  return [...checks, tests, command, ...own];
}
