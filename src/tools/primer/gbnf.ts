import type { AbstractSyntax } from "../ast/derive-ast.ts";
import { reachableRules } from "../grammar/analysis.ts";
import { BLANKS, isSubset, setsOfText, sizeOf } from "../grammar/char-set.ts";
import type { Spelling } from "../grammar/print/notations.ts";
import { namesIn, printRules } from "../grammar/print/print-rules.ts";
import {
  addRule,
  alt,
  chars,
  EMPTY,
  type Expr,
  isRefTo,
  itemsOf,
  mapBodies,
  nodesOf,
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
import { compact, quoted } from "./spelling.ts";

const spelling: Spelling = {
  ...compact,
  name: (name) => name.replace(/[^A-Za-z0-9]+/g, "-").toLowerCase(),
  text: (given) =>
    given.caseless
      ? seq(
          setsOfText(given).map((set, index) =>
            sizeOf(set) > 1 ? chars(set) : text([...given.text][index] ?? ""),
          ),
        )
      : quoted(given.text),
  // What the rules cannot spell out, such as a Unicode class, is left open.
  prose: () => "[^ \\t\\r\\n]",
};

/**
 * The grammar for constrained decoding. GBNF has no lexer, so white space is written out and comments are left
 * out; and no left recursion, so operators become loops.
 */
export function gbnf({ rules: given, start }: Pick<AbstractSyntax, "rules" | "start">): string {
  const first = given.get(start);
  if (!first) return "";
  const rules: Rules = new Map(given);
  const blanks = [...given.values()].filter(
    ({ marked, body }) => marked === "skip" && nodesOf(body).every(isBlank),
  );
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

function isBlank(node: Expr): boolean {
  if (node.type === "text") return node.text.trim() === "";
  return node.type === "set" ? isSubset(node.set, BLANKS) : node.type !== "ref" && node.type !== "prose";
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
