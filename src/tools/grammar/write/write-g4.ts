import { NOTATION_NAMES } from "../read/read-rules.ts";
import type { RewriteLog } from "../rewrite/log.ts";
import { bodyOf, type Expr, keyOf, optionsOf, type Rule, type Rules } from "../tree.ts";
import type { Grammar } from "../understand.ts";
import { alternatives, bracketed, type Leaves, quoted } from "./expression.ts";
import { commentLine, formatRule } from "./format.ts";
import { indexesIn, type Layout, type Token } from "./layout.ts";
import { Names } from "./names.ts";

/** A rule of the `.g4`, or a line that belongs to none. */
export interface Block {
  lines: string[];
  g4Name?: string;
  kind?: "parser" | "token" | "fragment";
  rule?: Rule;
}

/** A rule that a rewrite made goes after the one that it was made for. */
function inOrder(rules: Rules): Rule[] {
  const all = [...rules.values()];
  const parents = new Map(
    all.filter(({ made }) => made !== "derived").map((rule, index) => [rule.at, index]),
  );
  const rank = (rule: Rule, index: number) =>
    rule.made === "derived" ? (parents.get(rule.at) ?? all.length) : (parents.get(rule.at) ?? index);
  return all
    .map((rule, index) => ({ rule, rank: rank(rule, index) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ rule }) => rule);
}

/** Names everything and writes the grammar, as blocks of lines. */
export function writeG4(
  grammar: Grammar,
  layout: Layout,
  options: { name: string; reserved: ReadonlySet<string> },
  log: RewriteLog,
) {
  const { tokens } = layout;
  const names = new Names(new Set([...options.reserved, options.name]), log);
  const tokenOf = new Map(tokens.flatMap((token) => (token.rule ? [[token.rule.name, token] as const] : [])));
  const isJustToken = ({ name, body }: Rule) => {
    const [index, other] = indexesIn(body);
    return index !== undefined && other === undefined && tokens[index] === tokenOf.get(name);
  };
  const phrases = inOrder(layout.parser).filter((rule) => !isJustToken(rule));
  const parserNames = new Map(phrases.map(({ name }) => [name, names.parserRule(name)]));
  const tokenNames = new Map<Token, string>();
  for (const token of tokenOf.values()) tokenNames.set(token, names.lexerRule(token.name, true));
  // A token that is skipped, or that a rewrite has changed, cannot also serve as a part of others.
  const servesAsPart = ({ name, body }: Rule) =>
    keyOf(tokenOf.get(name)?.body ?? { type: "alt", items: [] }) === keyOf(body) && !tokenOf.get(name)?.skip;
  const fragments = inOrder(layout.fragments).filter((rule) => !servesAsPart(rule));
  const fragmentNames = new Map(fragments.map(({ name }) => [name, names.lexerRule(name, true)]));
  for (const token of tokens)
    if (!tokenNames.has(token)) tokenNames.set(token, names.lexerRule(token.name, false));
  const nameOfToken = (token: Token | undefined) => (token && tokenNames.get(token)) ?? "";

  const shown = (token: Token | undefined) =>
    token?.body.type === "text" && !token.body.caseless ? quoted(token.body.text) : nameOfToken(token);
  const parserLeaves: Leaves = {
    name: (rule) => parserNames.get(rule) ?? nameOfToken(tokenOf.get(rule)),
    set(expr) {
      const members = indexesIn(expr).flatMap((index) => tokens[index] ?? []);
      const isLiteral = ({ body }: Token) => Number(body.type === "text");
      if (grammar.lexicon) return members.sort((a, b) => isLiteral(a) - isLiteral(b)).map(shown);
      const isMost = members.length > Math.max(4, tokens.length / 2) && members.length < tokens.length;
      if (!isMost) return members.map(shown);
      const others = tokens.filter((token) => !members.includes(token)).map(shown);
      return [others.length === 1 ? `~${others[0]}` : `~(${others.join(" | ")})`];
    },
  };
  const lexerLeaves: Leaves = {
    name: (rule) => fragmentNames.get(rule) ?? nameOfToken(tokenOf.get(rule)),
    set: ({ set }) => [bracketed(set)],
  };

  const commented = new Set<string>();
  const block = (
    kind: Block["kind"],
    g4Name: string,
    body: Expr,
    rule: Rule | undefined,
    token?: Token,
  ): Block => {
    let written = alternatives(body, kind === "parser" ? parserLeaves : lexerLeaves);
    if (token?.skip) written = [`${written.length > 1 ? `(${written.join(" | ")})` : written[0]} -> skip`];
    const { comments = [], notes = [] } = rule && !commented.has(rule.name) ? rule : {};
    if (rule) commented.add(rule.name);
    const fits =
      rule !== undefined &&
      body.type !== "set" &&
      optionsOf(bodyOf(grammar.rules, rule.name)).length === written.length;
    const above = [...comments, ...(token?.comment ? [token.comment] : [])].map(commentLine);
    const lines = [
      ...above,
      ...formatRule(kind === "fragment" ? `fragment ${g4Name}` : g4Name, written, notes, fits),
    ];
    return { lines, g4Name, kind, rule };
  };

  const start = parserLeaves.name(grammar.start);
  const entry = names.parserRule("entry", false);
  const [first] = grammar.rules.values();
  const opening = first?.comments.slice(0, first.comments.lastIndexOf("") + 1) ?? [];
  const withoutOpening = (rule: Rule) =>
    rule.name === first?.name ? { ...rule, comments: rule.comments.slice(opening.length) } : rule;
  const sources = [
    ...new Set([...grammar.rules.values()].map(({ at }) => at.source.name.replace(/\s+/g, " "))),
  ];
  const sections: Block[][] = [
    [
      {
        lines: [
          `// Converted from ${sources.join(", ")} (${NOTATION_NAMES[grammar.notation]}).`,
          ...(opening.length > 0 ? ["", ...opening.slice(0, -1).map(commentLine)] : []),
        ],
      },
    ],
    [{ lines: [`grammar ${options.name};`] }],
    [{ lines: [`${entry} : ${start} EOF ;`] }],
    ...phrases.map((rule) => [
      block("parser", parserLeaves.name(rule.name), rule.body, withoutOpening(rule)),
    ]),
    [
      {
        lines: [
          commentLine(
            grammar.lexicon
              ? "The longest match wins, and among equals the first."
              : "Each token is one character, and no two of these overlap.",
          ),
        ],
      },
    ],
    tokens.map((token) =>
      block("token", nameOfToken(token), token.body, token.rule && withoutOpening(token.rule), token),
    ),
    fragments.map((rule) => block("fragment", lexerLeaves.name(rule.name), rule.body, withoutOpening(rule))),
  ];
  return { entry, blocks: spaced(sections.filter((section) => section.length > 0)) };
}

/** Puts an empty line between sections, and around each rule that takes several lines. */
function spaced(sections: Block[][]): Block[] {
  return sections
    .flatMap((section) =>
      section.flatMap((block, at) => {
        const isApart = at === 0 || block.lines.length > 1 || (section[at - 1]?.lines.length ?? 0) > 1;
        return isApart ? [{ lines: [""] }, block] : [block];
      }),
    )
    .slice(1);
}
