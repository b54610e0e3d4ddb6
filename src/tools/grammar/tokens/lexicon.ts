import type { Report } from "../../../core/blueprint.ts";
import { reachableRules } from "../analysis.ts";
import { type CharSet, intersect, LETTERS, setOf, sizeOf, subtract, union } from "../char-set.ts";
import type { Conventions } from "../conventions.ts";
import { listed, problems, Refusal } from "../problems.ts";
import { BETWEEN_TOKENS } from "../resolve/start.ts";
import { wordsOf } from "../resolve/well-known.ts";
import { setBody } from "../rewrite/non-empty.ts";
import {
  addRule,
  alt,
  bodyOf,
  distinct,
  type Expr,
  isEmpty,
  mapChildren,
  nodesOf,
  type Rules,
  ref,
  text,
} from "../tree.ts";
import { type Tokens, withoutExceptions } from "./find-tokens.ts";
import { isWord } from "./spelling.ts";

/**
 * How a text is cut into tokens: at each place, the longest match of any terminal, blank or skipped rule. A token
 * stands for every terminal that matches its text. A terminal is a literal, a set, a token rule, or one of these
 * with an exception.
 */
export interface Lexicon {
  tokens: ReadonlySet<string>;
  phrases: ReadonlySet<string>;
  blanks: CharSet;
  skipped: string[];
  /** For a token rule, the words that it would match and may not stand for. */
  reserved: ReadonlyMap<string, Expr>;
}

export function isTerminal(expr: Expr, tokens: ReadonlySet<string>): boolean {
  if (expr.type === "except") return !isEmpty(expr.without);
  return expr.type === "text" || expr.type === "set" || (expr.type === "ref" && tokens.has(expr.name));
}

/** The terminals that the phrases and the start rule use, each once. */
export function terminalsOf(rules: Rules, { tokens, phrases }: Pick<Lexicon, "tokens" | "phrases">): Expr[] {
  const within = (expr: Expr): Expr[] => {
    if (isTerminal(expr, tokens)) return [expr];
    return expr.type === "seq" || expr.type === "alt"
      ? expr.items.flatMap(within)
      : "item" in expr
        ? within(expr.item)
        : [];
  };
  return distinct([...[...tokens].map(ref), ...[...phrases].flatMap((name) => within(bodyOf(rules, name)))]);
}

/** Settles what a grammar over tokens leaves open: the case of keywords, reserved words and what is skipped. */
export function lexiconOf(found: Tokens, start: string, conventions: Conventions, report: Report) {
  const { tokens, phrases, spelling } = found;
  const rules = new Map(found.rules);
  const anyCase = (expr: Expr): Expr =>
    expr.type === "text" && conventions.keywordCase === "any"
      ? text(expr.text, true)
      : mapChildren(expr, anyCase);
  const literals = [...tokens].filter((name) => bodyOf(rules, name).type === "text");
  for (const name of phrases)
    setBody(rules, name, anyCase(spreadExceptions(bodyOf(rules, name), name, found)));
  for (const name of literals) setBody(rules, name, anyCase(bodyOf(rules, name)));
  const keywords = distinct(
    [...phrases, ...literals]
      .flatMap((name) => nodesOf(withoutExceptions(bodyOf(rules, name))))
      .filter(isWord),
  );
  const shown = (words: Expr[]) =>
    listed(
      words.map((word) => (word.type === "text" ? word.text : "")),
      4,
    );
  if (keywords.length > 0 && !conventions.keywordCase) {
    report({
      summary: `Keywords must be in the case that the grammar writes them in: ${shown(keywords)}`,
      reason: "The grammar's rules allow no other.",
      override: "--convention keywordCase=any",
    });
  }

  const used = reachableRules(rules, [start]);
  const names = [...tokens].filter(
    (name) => !spelling.setOf(ref(name)) && sizeOf(intersect(spelling.first(ref(name)), LETTERS)) > 20,
  );
  const list = [/^reserved (?:key ?)?words?$/, /^key ?words?$/]
    .map((pattern, rank) =>
      [...rules.keys()].find(
        (name) => pattern.test(wordsOf(name)) && spelling.flat.has(name) && (rank === 0 || !used.has(name)),
      ),
    )
    .find((name) => name !== undefined);
  const listedWords =
    list === undefined
      ? []
      : [...reachableRules(rules, [list])]
          .flatMap((name) => nodesOf(bodyOf(rules, name)))
          .filter((node) => node.type === "text" && /^\w\w+$/.test(node.text));
  const isSupplied = (name: string) =>
    [...reachableRules(rules, [name])].every((part) => rules.get(part)?.made === "supplied");
  const reservedWords =
    listedWords.length > 0
      ? listedWords.map(anyCase)
      : keywords.filter((word) => word.type === "text" && !word.text.includes("-"));
  const reserving = names.filter((name) =>
    conventions.keywords ? conventions.keywords === "reserved" : listedWords.length > 0 || isSupplied(name),
  );
  const first = rules.get(list ?? start);
  const words =
    first && reserving.length > 0 && reservedWords.length > 0
      ? ref(addRule(rules, "reserved word", alt(distinct(reservedWords)), first))
      : undefined;
  if (!conventions.keywords && words) {
    report({
      summary: `Keywords are reserved, and cannot be ${listed(reserving)}`,
      reason:
        listedWords.length > 0
          ? `The grammar lists them, in "${list}".`
          : "The grammar does not say, and in most languages they are.",
      override: "--convention keywords=names",
    });
  } else if (!conventions.keywords && names.length > 0 && keywords.length > 0) {
    report({
      summary: `Keywords may also be ${listed(names)}`,
      reason: "The grammar's rules allow it, and it lists no reserved words.",
      override: "--convention keywords=reserved",
    });
  }

  const isBetween = (name: string) =>
    !used.has(name) &&
    spelling.flat.has(name) &&
    (rules.get(name)?.marked === "skip" || BETWEEN_TOKENS.test(wordsOf(name)));
  const between = [...rules.keys()].filter(
    (name) => isBetween(name) && subtract(spelling.alphabet(ref(name)), setOf(" \t\r\n\f")).length > 0,
  );
  const skipped = conventions.skip ?? between;
  for (const name of skipped)
    if (!spelling.flat.has(name)) throw new Refusal(problems.nestedToken(name), rules.get(name)?.at);
  if (!conventions.skip && skipped.length > 0) {
    report({
      summary: `${listed(skipped)} may stand between any two tokens`,
      reason: "No rule uses it, and its name says what it is for.",
      override: "--convention skip= (or the rules to skip)",
    });
  }
  const opening = union(terminalsOf(rules, found).map(spelling.first));
  const reserved = new Map(words ? reserving.map((name) => [name, words]) : []);
  const lexicon: Lexicon = {
    tokens,
    phrases,
    blanks: subtract(setOf(" \t\r\n"), opening),
    skipped,
    reserved,
  };
  return { rules, lexicon };
}

/** Moves each exception down to single tokens: `(a | b) - c` becomes `a - c | b - c`. */
function spreadExceptions(expr: Expr, owner: string, found: Tokens): Expr {
  const { rules, tokens, spelling } = found;
  if (expr.type !== "except") return mapChildren(expr, (child) => spreadExceptions(child, owner, found));
  if (isEmpty(expr.without)) return { ...expr, item: spreadExceptions(expr.item, owner, found) };
  const spread = (item: Expr, without: Expr): Expr => {
    if (item.type === "except") return spread(item.item, alt([without, item.without]));
    if (isTerminal(item, tokens)) return { ...expr, item, without };
    if (item.type === "alt") return alt(item.items.map((option) => spread(option, without)));
    if (item.type === "ref" && spelling.flat.has(item.name)) return spread(bodyOf(rules, item.name), without);
    throw new Refusal(problems.phraseException(owner), expr.at);
  };
  if (!spelling.isFlat(expr)) throw new Refusal(problems.nestedException(owner), expr.at);
  return spread(expr.item, expr.without);
}
