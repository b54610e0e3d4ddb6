import type { Report } from "../../../../core/blueprint.ts";
import { didYouMean } from "../../../../core/closest.ts";
import { reachable, usesOf } from "../../grammar/analysis.ts";
import { listed, problems } from "../../grammar/problems.ts";
import type { Rules } from "../../grammar/tree.ts";
import { wordsOf } from "../../grammar/well-known.ts";

/** Names of rules that describe what stands between tokens. */
export const BETWEEN_TOKENS =
  /^(?:(?:line|block|single ?line|multi ?line) )?comments?$|^(?:white ?space|ws|pass)$/;

const MAX_COMPARED = 200;

/** The rule that the user means by a name, whatever its case, brackets and separators. */
export function findRule(rules: Rules, name: string, where: string, report: Report): string | undefined {
  if (rules.has(name)) return name;
  const found = [...rules.keys()].find((other) => wordsOf(other) === wordsOf(name));
  if (found !== undefined) return found;
  const hint = didYouMean(name, rules.keys()) ?? `The rules are ${listed(rules.keys())}.`;
  report({ ...problems.unknownRule(name, where, hint), file: [...rules.values()][0]?.at.source.name });
  return undefined;
}

/** The first rule that no other uses, or else the first of those that lead to the most. */
export function guessStart(rules: Rules, report: Report): string {
  const all = [...rules.values()].filter(({ made }) => !made);
  const uses = new Map(all.map(({ name, body }) => [name, usesOf(body).filter((other) => other !== name)]));
  const used = new Set([...uses.values()].flat());
  const candidates = all
    .filter(({ name, marked }) => !marked && !BETWEEN_TOKENS.test(wordsOf(name)))
    .map(({ name }) => name);
  const widestFirst = (names: string[]) =>
    names
      .slice(0, MAX_COMPARED)
      .map((name) => ({ name, size: reachable([name], (one) => uses.get(one) ?? []).size }))
      .sort((a, b) => b.size - a.size)
      .map(({ name }) => name);
  const [unused, ...rest] = candidates.filter((name) => !used.has(name));
  const start = unused ?? widestFirst(candidates)[0] ?? all[0]?.name ?? "";
  const others = widestFirst(rest).slice(0, 10);
  report({
    summary: `The start rule is "${start}"`,
    reason: unused
      ? "It is the first rule that no other uses."
      : "Every rule is used, and this one leads to the most.",
    ...(others.length > 0 ? { alternatives: others } : {}),
    override: others.length > 0 ? `--start RULE, such as ${listed(others, 4)}` : "--start RULE",
  });
  return start;
}
