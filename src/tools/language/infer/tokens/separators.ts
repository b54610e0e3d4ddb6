import { bodyOf, EMPTY, mapBodies, nodesOf, type Rules, transform } from "../../grammar/tree.ts";
import { wordsOf } from "../../grammar/well-known.ts";
import { BETWEEN_TOKENS } from "../resolve/start.ts";
import type { Tokens } from "./find-tokens.ts";
import { isWord } from "./spelling.ts";

const ENOUGH_PAIRS = 5;

/** Whether keywords often stand side by side, as in `ORDER BY`, which only skipped white space can keep apart. */
export function hasKeywordPairs({ rules, phrases }: Tokens): boolean {
  const sequences = [...phrases]
    .flatMap((name) => nodesOf(bodyOf(rules, name)))
    .filter((node) => node.type === "seq");
  const paired = sequences.filter(({ items }) =>
    items.some((item, at) => isWord(item) && isWord(items[at + 1] ?? EMPTY)),
  );
  return paired.length >= ENOUGH_PAIRS;
}

/** Takes out of the phrases their few mentions of what is skipped anyway. */
export function withoutSeparators(rules: Rules, { phrases, spelling }: Tokens) {
  const removed = new Set<string>();
  const changed = mapBodies(rules, (body, rule) =>
    transform(body, (node) => {
      if (node.type !== "ref" || !phrases.has(rule.name)) return node;
      const words = wordsOf(node.name);
      const isSeparator = words === "separator" || BETWEEN_TOKENS.test(words);
      const isSign = spelling.setOf(node) !== undefined && words === "separator";
      if (!isSeparator || isSign) return node;
      removed.add(node.name);
      return EMPTY;
    }),
  );
  return { rules: changed, removed };
}
