import { reachableRules } from "../../grammar/analysis.ts";
import { ANY, codeOf, has } from "../../grammar/char-set.ts";
import {
  bodyOf,
  chars,
  type Expr,
  mapChildren,
  optionsOf,
  type Rules,
  seq,
  setBody,
  star,
  transform,
} from "../../grammar/tree.ts";
import type { Spelling } from "./spelling.ts";

const ANYTHING = star(chars(ANY));

/**
 * Authors write `'"' {character} '"'` and mean that the first quote ends the string, where the longest match would
 * run on to the last. This says so in `rules`, for strings and comments, and gives the rules that it changed.
 */
export function endAtFirstCloser(rules: Rules, tokens: Iterable<string>, spelling: Spelling): string[] {
  const admits = (item: Expr, code: number): boolean => {
    const set = spelling.setOf(item);
    if (set) return has(set, code);
    if (item.type === "ref")
      return spelling.flat.has(item.name) && admits(bodyOf(spelling.rules, item.name), code);
    return item.type === "alt" && optionsOf(item).some((option) => admits(option, code));
  };
  const close = (node: Expr): Expr => {
    if (node.type !== "seq" || !spelling.isDelimited(node.items)) return node;
    const [opener, ...inside] = node.items;
    const closer = inside.pop();
    const mark = closer?.type === "ref" ? bodyOf(rules, closer.name) : closer;
    if (!opener || !closer || mark?.type !== "text") return node;
    const code = codeOf(mark.text);
    if (!inside.some((item) => item.type === "repeat" && item.max > 1 && admits(item.item, code)))
      return node;
    if (mark.text.length > 1) {
      return seq([
        opener,
        { type: "except", item: seq(inside), without: seq([ANYTHING, mark, ANYTHING]) },
        closer,
      ]);
    }
    const narrowed = (item: Expr): Expr => {
      if (item.type === "repeat") return mapChildren(item, narrowed);
      return admits(item, code) ? { type: "except", item, without: mark } : item;
    };
    return seq([opener, ...inside.map(narrowed), closer]);
  };
  return [...reachableRules(rules, tokens)].filter((name) => {
    let isChanged = false;
    const body = transform(bodyOf(rules, name), (node) => {
      const closed = close(node);
      isChanged ||= closed !== node;
      return closed;
    });
    if (isChanged) setBody(rules, name, body);
    return isChanged;
  });
}
