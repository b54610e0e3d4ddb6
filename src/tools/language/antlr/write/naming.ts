import { codesIn } from "../../grammar/char-set.ts";
import { type Expr, keyOf, type Rule, type Rules } from "../../grammar/tree.ts";
import { bracketed, type Leaves, quoted } from "./expression.ts";
import type { Layout, Token } from "./layout.ts";
import type { Names } from "./names.ts";

/** The rules to write, and how each side of the grammar refers to them. */
export interface Naming {
  phrases: Rule[];
  fragments: Rule[];
  parser: Leaves;
  lexer: Leaves;
  nameOf(token: Token): string;
}

/** A rule that a rewrite made has the place of the one that it was made for, and so goes after it. */
function inOrder(rules: Rules): Rule[] {
  const all = [...rules.values()];
  const ranks = new Map(all.map(({ at }, index) => [at, index] as const).reverse());
  return all.sort((a, b) => (ranks.get(a.at) ?? 0) - (ranks.get(b.at) ?? 0));
}

/** Names everything. The source's rules choose first. */
export function nameLayout(layout: Layout, names: Names, byCharacter: boolean): Naming {
  const { tokens } = layout;
  const tokenOf = new Map(tokens.flatMap((token) => (token.rule ? [[token.rule.name, token] as const] : [])));
  const membersOf = (expr: Expr) =>
    expr.type === "set" ? codesIn(expr.set).flatMap((at) => tokens[at] ?? []) : [];
  const isJustToken = ({ name, body }: Rule) => {
    const [token, other] = membersOf(body);
    return token !== undefined && other === undefined && token === tokenOf.get(name);
  };
  // A token that is skipped, or that a rewrite has changed, cannot also serve as a part of others.
  const servesAsPart = ({ name, body }: Rule) => {
    const token = tokenOf.get(name);
    return token !== undefined && !token.skip && keyOf(token.body) === keyOf(body);
  };
  const phrases = inOrder(layout.parser).filter((rule) => !isJustToken(rule));
  const fragments = inOrder(layout.fragments).filter((rule) => !servesAsPart(rule));

  const parserNames = new Map(phrases.map(({ name }) => [name, names.parserRule(name)]));
  const tokenNames = new Map(
    [...tokenOf.values()].map((token) => [token, names.lexerRule(token.name, true)]),
  );
  const fragmentNames = new Map(fragments.map(({ name }) => [name, names.lexerRule(name, true)]));
  for (const token of tokens) {
    if (!tokenNames.has(token)) tokenNames.set(token, names.lexerRule(token.name, false));
  }
  const nameOf = (token: Token | undefined) => (token && tokenNames.get(token)) ?? "";
  const shown = (token: Token) =>
    token.body.type === "text" && !token.body.caseless ? quoted(token.body.text) : nameOf(token);

  const parserSet = (expr: Expr): string[] => {
    const members = membersOf(expr);
    const isLiteral = ({ body }: Token) => Number(body.type === "text");
    if (!byCharacter) return members.sort((a, b) => isLiteral(a) - isLiteral(b)).map(shown);
    const isMost = members.length > Math.max(4, tokens.length / 2) && members.length < tokens.length;
    if (!isMost) return members.map(shown);
    const others = tokens.filter((token) => !members.includes(token)).map(shown);
    return [others.length === 1 ? `~${others[0]}` : `~(${others.join(" | ")})`];
  };
  return {
    phrases,
    fragments,
    nameOf,
    parser: { name: (rule) => parserNames.get(rule) ?? nameOf(tokenOf.get(rule)), set: parserSet },
    lexer: {
      name: (rule) => fragmentNames.get(rule) ?? nameOf(tokenOf.get(rule)),
      set: ({ set }) => [bracketed(set)],
    },
  };
}
