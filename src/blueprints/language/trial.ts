import type { Check } from "../../core/check.ts";
import { count } from "../../core/count.ts";
import type { Outcome } from "../../tools/language/index.ts";
import { faultOf } from "./fault.ts";
import { checkSpec } from "./prepare.ts";
import type { LanguageCase, LanguageSpec } from "./schema.ts";
import { grammarSources } from "./spec-files.ts";

const MOST_SHOWN = 3;
const name = "the parser agrees with the source grammar";

interface PlannedTrial {
  cases: LanguageCase[];
  judge(outcomes: Outcome[]): Check;
}

/** Tests a conversion: the sentences are made and labelled from the source grammar, with no help from ANTLR. */
export async function planTrial(spec: LanguageSpec, target: string | undefined): Promise<PlannedTrial> {
  const { trialSentences } = await import("../../tools/language/grammar/sentences/trial-sentences.ts");
  const sources = grammarSources(spec);
  const { conventions } = await checkSpec(spec, target);
  const trial = trialSentences(sources, { start: spec.start, conventions });
  const cases = (trial?.sentences ?? []).map(
    ({ text, accept }): LanguageCase => ({ sentence: text, expect: accept ? "accept" : "reject" }),
  );
  return {
    cases,
    judge(outcomes) {
      if (!trial || cases.length === 0) {
        return { name, status: "skipped", detail: "No sentence could be made from the grammar." };
      }
      const { covered, total } = trial.coverage.alternatives;
      const tried = `${count(cases.length, "sentence")} made from the grammar, covering ${covered} of ${total} alternatives`;
      const faults = cases.flatMap((tested, index) => faultOf(tested, outcomes[index]) ?? []);
      const { rules, incomplete } = trial.coverage;
      const found = [
        `Tried ${tried}, in ${rules.covered} of ${rules.total} rules.`,
        incomplete.length > 0 && `Not wholly covered: ${incomplete.slice(0, 10).join(", ")}.`,
        ...trial.ambiguities
          .slice(0, MOST_SHOWN)
          .map(
            ({ rule, example }) =>
              `"${rule}" is ambiguous, as in ${JSON.stringify(example)}. The first way is taken.`,
          ),
      ];
      if (faults.length === 0) return { name, status: "passed", detail: found.filter(Boolean).join("\n") };
      const detail = [`It is wrong on ${faults.length} of ${tried}.`, ...faults.slice(0, MOST_SHOWN)].join(
        "\n",
      );
      return { name, status: "failed", detail };
    },
  };
}
