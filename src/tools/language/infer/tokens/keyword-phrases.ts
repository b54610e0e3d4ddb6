import type { Report } from "../../../../core/blueprint.ts";
import { reachableRules, usesOf } from "../../grammar/analysis.ts";
import { listed } from "../../grammar/problems.ts";
import { bodyOf, type Expr, mapBodies, mapChildren, seq } from "../../grammar/tree.ts";
import type { Tokens } from "./find-tokens.ts";
import { Spelling } from "./spelling.ts";

const SEVERAL_WORDS = /^\p{L}[\p{L}\d_]*(?: \p{L}[\p{L}\d_]*)+$/u;

/** Takes `"GROUP BY"` for two keywords, so that any white space may part them. */
export function splitKeywordPhrases(found: Tokens, asked: string[], report: Report): Tokens {
  const parts = reachableRules(
    found.rules,
    [...found.tokens].flatMap((name) => usesOf(bodyOf(found.rules, name))),
  );
  const whole = [...found.tokens].filter((name) => {
    const body = bodyOf(found.rules, name);
    return body.type === "text" && SEVERAL_WORDS.test(body.text) && !asked.includes(name) && !parts.has(name);
  });
  const phrases = new Set([...found.phrases, ...whole]);
  const changed: string[] = [];
  const split = (expr: Expr): Expr => {
    if (expr.type === "except") return expr;
    if (expr.type !== "text" || !SEVERAL_WORDS.test(expr.text)) return mapChildren(expr, split);
    changed.push(`"${expr.text}"`);
    return seq(expr.text.split(" ").map((word) => ({ ...expr, text: word })));
  };
  const rules = mapBodies(found.rules, (body, { name }) =>
    phrases.has(name) && !parts.has(name) ? split(body) : body,
  );
  if (changed.length === 0) return found;
  report({
    summary: `Any white space may part the words of ${listed(changed, 4)}`,
    reason: "White space is skipped between all other keywords.",
    override: "Give the words a rule, and name it in --convention tokens=RULE",
  });
  const tokens = new Set([...found.tokens].filter((name) => !phrases.has(name)));
  return { ...found, rules, tokens, phrases, spelling: new Spelling(rules) };
}
