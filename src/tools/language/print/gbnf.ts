import { reachableRules } from "../grammar/analysis.ts";
import { ANY, isSubset, setsOfText, sizeOf } from "../grammar/char-set.ts";
import type { Grammar } from "../grammar/grammar.ts";
import {
  addRule,
  alt,
  chars,
  EMPTY,
  type Expr,
  isRefTo,
  itemsOf,
  mapBodies,
  optionsOf,
  type Rule,
  type Rules,
  ref,
  seq,
  setBody,
  star,
  text,
  transform,
} from "../grammar/tree.ts";
import { classOf, compact, quoted } from "./compact.ts";
import { isBlank, withPlainTokens } from "./plain-tokens.ts";
import { namesIn, printRules } from "./print-rules.ts";
import type { Spelling } from "./spellings.ts";

const DIGITS = "zero one two three four five six seven eight nine".split(" ");

const spelling: Spelling = {
  ...compact,
  // Not every reader of GBNF takes a digit in a name, or the dot.
  name: (name) =>
    name
      .replace(/\d/g, (digit) => `-${DIGITS[Number(digit)]}`)
      .replace(/[^A-Za-z]+/g, "-")
      .toLowerCase(),
  set: (set) => (isSubset(ANY, set) ? "[^\\x00]" : classOf(set)),
  text: (given) =>
    given.caseless
      ? seq(
          setsOfText(given).map((set, index) =>
            sizeOf(set) > 1 ? chars(set) : text([...given.text][index] ?? ""),
          ),
        )
      : quoted(given.text),
};

/**
 * The grammar for constrained decoding. GBNF has no lexer, so white space is written out and comments are left
 * out; and no left recursion, so operators become loops.
 */
export function gbnf({ rules: written, start }: Pick<Grammar, "rules" | "start">): string {
  const given = withPlainTokens(written);
  const first = given.get(start);
  if (!first) return "";
  const rules: Rules = new Map(given);
  const blanks = [...given.values()].filter((rule) => rule.marked === "skip" && isBlank(rule, given));
  const once = ({ body }: Rule): Expr => (body.type === "repeat" ? body.item : body);
  const gap = blanks.length > 0 ? ref(addRule(rules, "ws", star(alt(blanks.map(once))), first)) : EMPTY;
  const isToken = (node: Expr): boolean =>
    node.type === "text" || (node.type === "ref" && given.get(node.name)?.marked !== undefined);
  const spaced = mapBodies(rules, (body, { marked, made }) =>
    marked || made ? body : transform(body, (node) => (isToken(node) ? seq([node, gap]) : node)),
  );
  for (const rule of [...spaced.values()]) withoutLeftRecursion(spaced, rule);
  const root: Rule = { ...first, name: "root ", body: seq([gap, ref(start)]) };
  const used = reachableRules(spaced, [start, ...(gap.type === "ref" ? [gap.name] : [])]);
  const all = [root, ...[...spaced.values()].filter(({ name }) => used.has(name))];
  const names = namesIn(all, { ...spelling, name: (name) => spelling.name(name.trim()) });
  return `${printRules(all, spelling, names).replaceAll("\n\n", "\n")}\n`;
}

/** `e : '-' e | e '+' e | N` has the sentences of `operand ('+' operand)*`, and that is not ambiguous. */
function withoutLeftRecursion(rules: Rules, rule: Rule): void {
  const options = optionsOf(rule.body).map(itemsOf);
  const isSelf = (item: Expr | undefined): boolean => isRefTo(item, rule.name);
  if (!options.some(([head]) => isSelf(head))) return;
  const operand = addRule(rules, `${rule.name} operand`, EMPTY, rule);
  const closed = (items: Expr[]): Expr =>
    seq(isSelf(items.at(-1)) ? [...items.slice(0, -1), ref(operand)] : items);
  const tails = options.filter(([head]) => isSelf(head)).map((items) => closed(items.slice(1)));
  setBody(rules, operand, alt(options.filter(([head]) => !isSelf(head)).map(closed)));
  setBody(rules, rule.name, seq([ref(operand), star(alt(tails))]));
}
