import { reachableRules } from "../grammar/analysis.ts";
import {
  ANY,
  BLANKS,
  between,
  type CharSet,
  codeOf,
  complement,
  intersect,
  isSubset,
  overlaps,
  range,
  setOf,
  union,
} from "../grammar/char-set.ts";
import {
  alt,
  bodyOf,
  chars,
  type Expr,
  mapBodies,
  nodesOf,
  optionsOf,
  type Rule,
  type Rules,
  ref,
  repeat,
  seq,
  transform,
} from "../grammar/tree.ts";

const ASCII = Array.from({ length: 128 }, (_, code) => code);

/**
 * The rules of a `.g4` for a tool that has only texts, sets and greedy repeats. Where that cannot be exact, they
 * take more than the grammar does.
 */
export function withPlainTokens(rules: Rules): Rules {
  const all = [...rules.values()];
  const textsIn = (body: Expr): Expr[] => nodesOf(body).filter(({ type }) => type === "text");
  const literals = all
    .flatMap(({ body }) => nodesOf(body))
    .map((node) => (node.type === "text" ? node.text : ""));
  const judged = [...new Set([...ASCII, ...[...literals.join("")].map(codeOf)])];
  const tokensBut = (words: string): Expr =>
    alt(
      all.flatMap(({ name, marked, body }) => {
        if (!marked)
          return textsIn(body).filter((one) => one.type === "text" && !words.includes(`'${one.text}'`));
        return marked === "token" && !words.split(/\W+/).includes(name) ? ref(name) : [];
      }),
    );
  return mapBodies(rules, (body, { marked }) =>
    transform(body, (node) => {
      if (node.type === "prose") return marked ? chars(setIn(node.text, judged)) : tokensBut(node.text);
      // A name from `tokens { … }` has no rule: other tokens become it.
      if (node.type === "ref" && !rules.has(node.name)) return tokensBut("");
      return marked && node.type === "seq" ? seq(node.items.map(upToNext)) : node;
    }),
  );
}

/** Whether a token is white space, with any form feeds and wide spaces that go with it. */
export function isBlank({ name }: Rule, rules: Rules): boolean {
  const nodes = [...reachableRules(rules, [name])].flatMap((used) => nodesOf(bodyOf(rules, used)));
  const held = union(
    nodes.map((node) => (node.type === "set" ? node.set : setOf(node.type === "text" ? node.text : ""))),
  );
  return overlaps(held, BLANKS) && !overlaps(held, between("!", "~"));
}

/** A class with Unicode properties is exact for the `judged` characters, and takes all others: its ranges fill pages. */
function setIn(words: string, judged: number[]): CharSet {
  const [, but, members] = /^(anything but )?\[(.*)\]$/s.exec(words) ?? [];
  try {
    const pattern = new RegExp(`[${members?.replace(/^\^/, "\\^") ?? "\\S"}]`, "u");
    const refused = judged.filter((code) => pattern.test(String.fromCodePoint(code)) === Boolean(but));
    const taken = complement(union(refused.map((code) => range(code))));
    // A class of blanks must not take the letters of other scripts.
    return !overlaps(taken, between("!", "~")) && overlaps(taken, BLANKS) ? intersect(taken, BLANKS) : taken;
  } catch {
    // ANTLR knows properties that JavaScript does not.
    return complement(BLANKS);
  }
}

/** In `'"' .*? '"'`, the dot stands for anything but the quote. */
function upToNext(item: Expr, index: number, items: Expr[]): Expr {
  const next = items[index + 1];
  if (item.type !== "repeat" || item.max === 1 || next?.type !== "text" || [...next.text].length > 1)
    return item;
  const options = optionsOf(item.item).map((one) =>
    one.type === "set" && isSubset(ANY, one.set) ? chars(complement(setOf(next.text))) : one,
  );
  return repeat(alt(options), item.min, item.max);
}
