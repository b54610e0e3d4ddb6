import { flatRules, usesOf } from "../grammar/analysis.ts";
import { bodyOf, nodesOf, type Rules, repeat, setBody, transform } from "../grammar/tree.ts";
import type { RewriteLog } from "./log.ts";
import { checkSize, NonEmpty } from "./non-empty.ts";

/** Leaves no repeat or option of something that can match nothing. */
export function withoutEmptyRepeats(given: Rules, log: RewriteLog): Rules {
  const rules = new Map(given);
  const nonEmpty = new NonEmpty(rules);
  const flat = flatRules(rules);
  for (const [name, rule] of rules) {
    const { body } = rule;
    if (!nodesOf(body).some((node) => node.type === "repeat" && nonEmpty.canBeEmpty(node.item))) continue;
    const mended = transform(body, (node) => {
      if (node.type !== "repeat" || !nonEmpty.canBeEmpty(node.item)) return node;
      // In `a = (b a)?` the option is the very reason that `a` can be empty, so it has to stay.
      if (node.max === 1 && usesOf(node.item).every((used) => flat.has(used))) return node.item;
      log.add("closure", name);
      return repeat(checkSize(nonEmpty.of(node.item), rule), 0, node.max);
    });
    // If the rule repeats itself, its body has just moved to a new rule, which this loop has yet to reach.
    if (bodyOf(rules, name) === body) setBody(rules, name, mended);
  }
  return rules;
}
