import type { Check } from "../../core/check.ts";
import { count } from "../../core/count.ts";
import type { ParseVerdict } from "../../tools/language/index.ts";
import { labelledSentences } from "../../tools/language/index.ts";
import { faultOf } from "./fault.ts";
import { checkSpec } from "./prepare.ts";
import type { LanguageCase, LanguageSpec } from "./schema.ts";
import { grammarSources } from "./spec-files.ts";

const MAX_SHOWN = 3;
const name = "the parser agrees with the source grammar";

interface ConversionCheck {
  cases: LanguageCase[];
  judge(outcomes: ParseVerdict[]): Check;
}

/** Tests a conversion: the sentences are made and labelled from the source grammar, with no help from ANTLR. */
export async function planConversionCheck(
  spec: LanguageSpec,
  target: string | undefined,
): Promise<ConversionCheck> {
  const sources = grammarSources(spec);
  const { conventions } = await checkSpec(spec, target);
  const labelled = labelledSentences(sources, { start: spec.start, conventions });
  const cases = (labelled?.sentences ?? []).map(
    ({ text, accept }): LanguageCase => ({ sentence: text, expect: accept ? "accept" : "reject" }),
  );
  return {
    cases,
    judge(outcomes) {
      if (!labelled || cases.length === 0) {
        return { name, status: "skipped", detail: "No sentence could be made from the grammar." };
      }
      const { covered, total } = labelled.coverage.alternatives;
      const tried = `${count(cases.length, "sentence")} made from the grammar, covering ${covered} of ${total} alternatives`;
      const faults = cases.flatMap((tested, index) => faultOf(tested, outcomes[index]) ?? []);
      const { rules, incomplete } = labelled.coverage;
      const found = [
        `Tried ${tried}, in ${rules.covered} of ${rules.total} rules.`,
        incomplete.length > 0 && `Not wholly covered: ${incomplete.slice(0, 10).join(", ")}.`,
        ...labelled.ambiguities
          .slice(0, MAX_SHOWN)
          .map(
            ({ rule, example }) =>
              `"${rule}" is ambiguous, as in ${JSON.stringify(example)}. The first way is taken.`,
          ),
      ];
      if (faults.length === 0) return { name, status: "passed", detail: found.filter(Boolean).join("\n") };
      const detail = [`It is wrong on ${faults.length} of ${tried}.`, ...faults.slice(0, MAX_SHOWN)].join(
        "\n",
      );
      return { name, status: "failed", detail };
    },
  };
}
