import type { Report } from "../../../../core/blueprint.ts";
import type { Diagnostic } from "../../../../core/diagnostic.ts";
import { placeOf, type Source } from "../../../../core/source.ts";
import { LIMITS } from "../../grammar/limits.ts";
import { listed, located, problems } from "../../grammar/problems.ts";
import { alt, distinct, keyOf, nodesOf, optionsOf, type Rule, type Rules } from "../../grammar/tree.ts";

const hasProse = ({ body }: Rule): boolean => nodesOf(body).some(({ type }) => type === "prose");

/** A file that says this many rules twice, word for word, does so on purpose. */
const RESTATED = 5;

/** The standards that give their rules piece by piece, and then again as a whole at the end. */
function sourcesThatCollect(written: Rule[], keyFor: (rule: Rule) => string): Set<Source> {
  const bySource = new Map<Source, { seen: Set<string>; again: Set<string> }>();
  for (const rule of written) {
    // A file of nothing but rules that repeats some is more likely two grammars, joined.
    if (rule.broken || rule.adds || /bnf$/i.test(rule.at.source.name)) continue;
    const found = bySource.get(rule.at.source) ?? { seen: new Set(), again: new Set() };
    bySource.set(rule.at.source, found);
    const key = `${keyFor(rule)} ${keyOf(rule.body)}`;
    (found.seen.has(key) ? found.again : found.seen).add(key);
  }
  return new Set([...bySource].flatMap(([source, { again }]) => (again.size >= RESTATED ? [source] : [])));
}

/** One rule to a name: joins added alternatives, lets a later file replace a rule, and lists duplicates. */
export function mergeRules(written: Rule[], isAbnf: boolean, report: Report) {
  const byName = new Map<string, Rule>();
  const replaced: string[] = [];
  const duplicates: { name: string; problem: Diagnostic }[] = [];
  let restated = 0;
  const keyFor = ({ name }: Rule) => (isAbnf ? name.toLowerCase() : name);
  const collecting = sourcesThatCollect(written, keyFor);
  for (const rule of written) {
    const key = keyFor(rule);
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
      if (collecting.has(rule.at.source)) {
        byName.set(key, { ...rule, name: first.name });
        const what = `"${rule.name}" is defined otherwise on line ${line}. Took this later definition.`;
        if (restated++ < LIMITS.errors) report(located(problems.damage(what), rule.at));
        continue;
      }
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
