import type { Report } from "../../../core/blueprint.ts";
import type { Diagnostic } from "../../../core/diagnostic.ts";
import { placeOf } from "../../../core/source.ts";
import { LIMITS } from "../limits.ts";
import { listed, located, problems } from "../problems.ts";
import { alt, distinct, keyOf, nodesOf, optionsOf, type Rule, type Rules } from "../tree.ts";

const hasProse = ({ body }: Rule): boolean => nodesOf(body).some(({ type }) => type === "prose");

/** One rule to a name: joins added alternatives, lets a later file replace a rule, and lists duplicates. */
export function mergeRules(written: Rule[], isAbnf: boolean, report: Report) {
  const byName = new Map<string, Rule>();
  const replaced: string[] = [];
  const duplicates: { name: string; problem: Diagnostic }[] = [];
  for (const rule of written) {
    const key = isAbnf ? rule.name.toLowerCase() : rule.name;
    const first = byName.get(key);
    if (!first) byName.set(key, rule);
    else if (first.broken || rule.broken) first.broken = true;
    else if (rule.adds || first.adds) {
      const before = optionsOf(first.body);
      const notes = [...rule.comments.filter(Boolean).map((text) => ({ text, option: 0 })), ...rule.notes];
      first.notes.push(...notes.map(({ text, option }) => ({ text, option: option + before.length })));
      first.body = alt(distinct([...before, ...optionsOf(rule.body)]));
    } else if (first.at.source !== rule.at.source) {
      if (hasProse(rule) && !hasProse(first)) continue;
      byName.set(key, { ...rule, name: first.name });
      replaced.push(first.name);
    } else if (keyOf(first.body) !== keyOf(rule.body) && duplicates.length <= LIMITS.errors) {
      const { line = 1 } = placeOf(first.at.source, first.at.offset);
      const problem = located(problems.duplicateRule(rule.name, line, isAbnf), rule.at);
      duplicates.push({ name: first.name, problem });
    }
  }
  if (replaced.length > 0) {
    report({
      summary: `Took the later definition of ${listed(replaced)}`,
      reason: "A later file completes an earlier one.",
    });
  }
  const rules: Rules = new Map([...byName.values()].map((rule) => [rule.name, rule]));
  return { rules, duplicates };
}
