import type { Report } from "../../../core/blueprint.ts";
import type { RuleOutline } from "./antlr-ng/outline.ts";
import { type Linked, placeIn } from "./link.ts";
import { problems } from "./problems.ts";

/** The rule that was asked for, or else the one that most looks like a whole text. */
export function chooseStart(
  linked: Linked,
  wanted: string | undefined,
  report: Report,
): RuleOutline | undefined {
  const rules = [...linked.rules.values()].filter((rule) => rule.kind === "parser");
  const [firstRule] = rules;
  if (!firstRule) {
    report({ ...problems.noParserRules(), ...placeIn(linked.files, linked.parser.nameToken) });
    return undefined;
  }
  if (wanted !== undefined) {
    const rule = rules.find(({ name }) => name === wanted);
    const names = rules.map(({ name }) => name);
    if (!rule) report({ ...problems.unknownStart(wanted, names), file: linked.parser.source.name });
    return rule;
  }

  const used = new Set(
    rules.flatMap(({ name, uses }) => uses.map(({ text }) => (text === name ? "" : text))),
  );
  const unused = rules.filter(({ name }) => !used.has(name));
  const ending = unused.find(({ uses }) => uses.some(({ text }) => text === "EOF"));
  const above = unused.find((rule) => reach(rule, linked).has(firstRule));
  const start = ending ?? above ?? firstRule;
  const alternatives = unused.filter((rule) => rule !== start).map(({ name }) => name);
  report({
    summary: `Start at the rule "${start.name}"`,
    reason: ending
      ? "It is the first rule that reads to EOF and that no other uses."
      : start === firstRule
        ? "It is the first rule."
        : "No other rule uses it, and it leads to the first.",
    ...(alternatives.length > 0 ? { alternatives: alternatives.slice(0, 10) } : {}),
    override: "Choose another with --start.",
  });
  return start;
}

function reach(from: RuleOutline, { rules }: Linked): Set<RuleOutline> {
  const reached = new Set([from]);
  for (const rule of reached) {
    for (const { text = "" } of rule.uses) reached.add(rules.get(text) ?? from);
  }
  return reached;
}
