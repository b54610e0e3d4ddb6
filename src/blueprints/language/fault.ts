import type { ParseVerdict } from "../../tools/language/index.ts";
import { quoteInFull } from "../../tools/language/index.ts";
import type { LanguageCase } from "./schema.ts";

const MAX_QUOTE_LENGTH = 120;

/** What went wrong with a case, if anything did. */
export function faultOf(
  { sentence, expect }: LanguageCase,
  outcome: ParseVerdict | undefined,
): string | undefined {
  if (outcome?.verdict === `${expect}ed`) return undefined;
  const shown = quoteInFull(
    sentence.length > MAX_QUOTE_LENGTH ? `${sentence.slice(0, MAX_QUOTE_LENGTH)}…` : sentence,
  );
  const expected = `${shown} should be ${expect}ed`;
  if (outcome?.verdict === "accepted") return `${expected}, but the parser accepted all of it.`;
  if (outcome?.verdict === "rejected") return `${expected}, but the parser rejected it. ${outcome.detail}`;
  return `${expected}, but the parser gave no verdict. ${outcome?.detail ?? ""}`;
}
