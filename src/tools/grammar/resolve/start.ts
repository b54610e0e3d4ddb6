import type { Report } from "../../../core/blueprint.ts";
import { didYouMean } from "../../../core/closest.ts";
import { usesOf } from "../analysis.ts";
import { listed, problems } from "../problems.ts";
import type { Rules } from "../tree.ts";
import { wordsOf } from "./well-known.ts";

/** Names of rules that describe what stands between tokens. */
export const BETWEEN_TOKENS =
  /^(?:(?:line|block|single ?line|multi ?line) )?comments?$|^(?:white ?space|ws|pass)$/;

/** The rule that the user means by a name, whatever its case, brackets and separators. */
export function findRule(rules: Rules, name: string, where: string, report: Report): string | undefined {
  if (rules.has(name)) return name;
  const found = [...rules.keys()].find((other) => wordsOf(other) === wordsOf(name));
  if (found !== undefined) return found;
  const hint = didYouMean(name, rules.keys()) ?? `The rules are ${listed(rules.keys())}.`;
  report({ ...problems.unknownRule(name, where, hint), file: [...rules.values()][0]?.at.source.name });
  return undefined;
}

/** The first rule that no other uses, or else the first of all. */
export function guessStart(rules: Rules, report: Report): string {
  const all = [...rules.values()].filter(({ made }) => !made);
  const used = new Set(all.flatMap(({ name, body }) => usesOf(body).filter((other) => other !== name)));
  const unused = all.filter(
    ({ name, marked }) => !used.has(name) && !marked && !BETWEEN_TOKENS.test(wordsOf(name)),
  );
  const [start = "", ...others] = (unused.length > 0 ? unused : all.slice(0, 1)).map(({ name }) => name);
  report({
    summary: `The start rule is "${start}"`,
    reason:
      unused.length > 0
        ? "It is the first rule that no other uses."
        : "It is the first rule, and every rule is used.",
    ...(others.length > 0 ? { alternatives: others.slice(0, 10) } : {}),
    override: others.length > 0 ? `--start RULE, such as ${listed(others, 4)}` : "--start RULE",
  });
  return start;
}
