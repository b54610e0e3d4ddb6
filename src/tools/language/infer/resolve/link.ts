import type { Report } from "../../../../core/blueprint.ts";
import { listed, located, problems } from "../../grammar/problems.ts";
import { type Expr, mapBodies, type Origin, type Rules, transform } from "../../grammar/tree.ts";
import { CORE_RULES, wordsOf } from "../../grammar/well-known.ts";
import { described } from "./described.ts";

/** Points each reference at the rule that it means, and adds the core rules that ABNF takes for granted. */
export function linkRules(rules: Rules, isAbnf: boolean, report: Report): Rules {
  const spelling = (name: string) => (isAbnf ? name.toLowerCase() : wordsOf(name).replaceAll(" ", ""));
  const bySpelling = new Map([...rules.keys()].reverse().map((name) => [spelling(name), name]));
  const core: Rules = new Map();
  const understood = new Set<string>();
  const warned = new Set<string>();

  const find = (name: string, at: Origin): string | undefined => {
    const known = rules.has(name) ? name : bySpelling.get(spelling(name));
    const capitals = name.toUpperCase();
    const body = isAbnf && Object.hasOwn(CORE_RULES, capitals) ? CORE_RULES[capitals] : undefined;
    if (known !== undefined || !body) return known;
    if (!core.has(capitals))
      core.set(capitals, { name: capitals, body, at, comments: [], notes: [], made: "supplied" });
    return capitals;
  };

  const linked = mapBodies(rules, (body, rule) =>
    transform(body, (node): Expr => {
      if (node.type !== "ref" && (node.type !== "prose" || !isAbnf)) return node;
      const at = node.at ?? rule.at;
      if (node.type === "prose") {
        const capitals = rule.name.toUpperCase();
        const isCore = node === body && Object.hasOwn(CORE_RULES, capitals);
        const meant = described(node.text, at, (word) => find(word, at)) ?? (isCore && CORE_RULES[capitals]);
        if (meant) {
          understood.add(rule.name);
          return meant;
        }
      }
      // RFC 5234 allows angle brackets around a rule's name.
      const name = find(node.type === "ref" ? node.name : node.text, at);
      if (
        name === undefined ||
        (name === rule.name && (node.type === "prose" || (!isAbnf && name !== node.name)))
      ) {
        return node;
      }
      if (node.type === "ref" && name !== node.name && !isAbnf && !warned.has(node.name)) {
        warned.add(node.name);
        report(located(problems.damage(`"${node.name}" is not defined, and is read as "${name}".`), at));
      }
      return { type: "ref", name, at };
    }),
  );
  if (understood.size > 0) {
    report({
      summary: `Took the words in ${listed(understood)} for the characters that they describe`,
      reason: "They are written as the older RFCs write them, or they stand for a core rule.",
      override: "Define the rule in a second file.",
    });
  }
  if (core.size > 0) {
    report({
      summary: `Added the core ${core.size === 1 ? "rule" : "rules"} ${listed(core.keys(), 16)}`,
      reason: "RFC 5234 gives its core rules to every ABNF grammar.",
      override: "Define a rule of the same name.",
    });
  }
  return new Map([...linked, ...core]);
}
