import { asCharSet, charSetRules, flatRules, usesOf } from "../grammar/analysis.ts";
import { problems, Refusal } from "../grammar/problems.ts";
import {
  alt,
  bodyOf,
  chars,
  type Expr,
  isEmpty,
  nodesOf,
  optionsOf,
  type Rules,
  setBody,
  transform,
} from "../grammar/tree.ts";
import { determinise } from "./automata/determinise.ts";
import { toExpression } from "./automata/to-expression.ts";
import type { RewriteLog } from "./log.ts";
import { NonEmpty } from "./non-empty.ts";

/** Replaces each `a - b` by what is left of `a`. Lists must already be loops. */
export function workOutExceptions(given: Rules, log: RewriteLog): Rules {
  const hasException = (name: string) => nodesOf(bodyOf(given, name)).some(({ type }) => type === "except");
  if (![...given.keys()].some(hasException)) return given;
  const rules = new Map(given);
  const flat = flatRules(rules);
  const sets = charSetRules(rules);
  const isFlat = (expr: Expr) => usesOf(expr).every((name) => flat.has(name));

  for (const name of [...new Set([...flat, ...given.keys()])].filter(hasException)) {
    log.add("exception", name);
    const body = transform(bodyOf(rules, name), (node) => {
      if (node.type !== "except") return node;
      const set = asCharSet(node, sets);
      if (set) return chars(set);
      if (!isFlat(node)) {
        if (isEmpty(node.without)) return node;
        throw new Refusal(problems.nestedException(name), node.at);
      }
      const options = optionsOf(node.item).map((option) => {
        const automaton = determinise([option, node.without], rules, node.at);
        if (automaton.states.every(({ accepts }) => accepts.length < 2)) return option;
        return toExpression(automaton, (accepts) => accepts.join() === "0", node.at);
      });
      return alt(options);
    });
    setBody(rules, name, body);
  }
  return withoutEmptyExceptions(rules);
}

/** What is left is `a - ""` where `a` nests. */
function withoutEmptyExceptions(rules: Rules): Rules {
  const nonEmpty = new NonEmpty(rules);
  for (const [name, { body }] of rules) {
    const worked = transform(body, (node) => (node.type === "except" ? nonEmpty.of(node.item) : node));
    if (bodyOf(rules, name) === body) setBody(rules, name, worked);
  }
  return rules;
}
