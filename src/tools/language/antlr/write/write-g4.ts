import type { Grammar } from "../../grammar/grammar.ts";
import { NOTATION_NAMES } from "../../grammar/notation.ts";
import { bodyOf, type Expr, optionsOf, type Rule } from "../../grammar/tree.ts";
import { alternatives } from "./expression.ts";
import { commentLine, formatRule } from "./format.ts";
import type { Layout, Token } from "./layout.ts";
import type { Names } from "./names.ts";
import { nameLayout } from "./naming.ts";

/** A rule of the `.g4`, or a line that belongs to none. */
export interface Block {
  lines: string[];
  g4Name?: string;
  kind?: "parser" | "token" | "fragment";
  rule?: Rule;
}

const ABOUT_TOKENS = "The longest match wins, and among equals the first.";
const ABOUT_CHARACTERS = "Each token is one character, and no two of these overlap.";

/** Writes the grammar, as blocks of lines. */
export function writeG4(grammar: Grammar, layout: Layout, name: string, names: Names) {
  const { phrases, fragments, parser, lexer, nameOf } = nameLayout(layout, names, !grammar.lexicon);
  const entry = names.parserRule("entry", false);
  // What stands above the first rule, up to the last empty line, is about the whole file.
  const [first] = grammar.rules.values();
  const opening = first?.comments.slice(0, first.comments.lastIndexOf("") + 1) ?? [];

  const commented = new Set<string>();
  const remarksOn = (rule: Rule | undefined): Pick<Rule, "comments" | "notes"> => {
    if (!rule || commented.has(rule.name)) return { comments: [], notes: [] };
    commented.add(rule.name);
    return {
      comments: rule.comments.slice(rule.name === first?.name ? opening.length : 0),
      notes: rule.notes,
    };
  };
  const block = (kind: Block["kind"], g4Name: string, body: Expr, rule?: Rule, token?: Token): Block => {
    const options = alternatives(body, kind === "parser" ? parser : lexer);
    const skipping = `${options.length > 1 ? `(${options.join(" | ")})` : options[0]} -> skip`;
    const written = token?.skip ? [skipping] : options;
    const { comments, notes } = remarksOn(rule);
    const source = optionsOf(bodyOf(grammar.rules, rule?.name ?? ""));
    const notesFit = body.type !== "set" && source.length === written.length;
    const above = [...comments, ...(token?.comment ? [token.comment] : [])].map(commentLine);
    const head = kind === "fragment" ? `fragment ${g4Name}` : g4Name;
    return { lines: [...above, ...formatRule(head, written, notes, notesFit)], g4Name, kind, rule };
  };

  const files = new Set([...grammar.rules.values()].map(({ at }) => at.source.name.replace(/\s+/g, " ")));
  const origin = `Converted from ${[...files].join(", ")} (${NOTATION_NAMES[grammar.notation]}).`;
  const plain = (...lines: string[]): Block[] => [{ lines }];
  const sections = [
    plain(...[origin, "", ...opening].slice(0, -1).map(commentLine)),
    plain(`grammar ${name};`),
    plain(`${entry} : ${parser.name(grammar.start)} EOF ;`),
    ...phrases.map((rule) => [block("parser", parser.name(rule.name), rule.body, rule)]),
    plain(commentLine(grammar.lexicon ? ABOUT_TOKENS : ABOUT_CHARACTERS)),
    layout.tokens.map((token) => block("token", nameOf(token), token.body, token.rule, token)),
    fragments.map((rule) => block("fragment", lexer.name(rule.name), rule.body, rule)),
  ];
  return { entry, blocks: spaced(sections) };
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
