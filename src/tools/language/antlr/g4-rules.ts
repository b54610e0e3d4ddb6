import { ParserRuleContext, TerminalNode } from "antlr4ng";
import type { Source } from "../../../core/source.ts";
import { ANY, between, type CharSet, complement, setOf, setsOfText, union } from "../grammar/char-set.ts";
import { classOf } from "../grammar/characters.ts";
import {
  alt,
  chars,
  EMPTY,
  type Expr,
  type Origin,
  type Rules,
  ref,
  repeat,
  seq,
  text,
} from "../grammar/tree.ts";
import { ANTLRv4Lexer, g4 } from "./antlr-ng/modules.ts";
import { readG4 } from "./antlr-ng/read-g4.ts";
import { textOfLiteral } from "./static/explain.ts";

const REPEATS: Record<string, [number, number]> = { "?": [0, 1], "*": [0, Infinity], "+": [1, Infinity] };

/** The rules of `.g4` files, in the tree that the other notations are read into. Code, modes and greediness are left out. */
export function g4Rules(sources: Source[]): Rules {
  const rules: Rules = new Map();
  for (const source of sources) {
    const caseless = /\bcaseInsensitive\s*=\s*true\b/.test(source.text);
    const visit = (node: ParserRuleContext): void => {
      const forParser = node instanceof g4.ParserRuleSpecContext;
      if (!forParser && !(node instanceof g4.LexerRuleSpecContext)) {
        for (const part of partsOf(node)) visit(part);
        return;
      }
      const name = (forParser ? node.RULE_REF() : node.TOKEN_REF()).getText();
      const at = { source, offset: node.start?.start ?? 0 };
      const body = exprOf(forParser ? node.ruleBlock() : node.lexerRuleBlock(), { at, caseless, forParser });
      const skipped = /->(\w+(\(\w+\))?,)*(skip|channel\(\w+\))(,[\w()]+)*;$/.test(node.getText());
      if (!rules.has(name))
        rules.set(name, {
          name,
          body,
          at,
          comments: [],
          notes: [],
          ...(!forParser && { marked: skipped ? "skip" : "token" }),
        });
    };
    const syntax = readG4(source, () => {});
    if (syntax) visit(syntax.tree);
  }
  return rules;
}

interface RuleContext {
  at: Origin;
  caseless: boolean;
  forParser: boolean;
}

function partsOf(node: ParserRuleContext): ParserRuleContext[] {
  return node.children.filter((child) => child instanceof ParserRuleContext);
}

function exprOf(node: ParserRuleContext, within: RuleContext): Expr {
  const parts = (): Expr[] => partsOf(node).map((part) => exprOf(part, within));
  const inWords = (words: string): Expr => ({ type: "prose", text: words, at: within.at });
  if (
    node instanceof g4.RuleAltListContext ||
    node instanceof g4.AltListContext ||
    node instanceof g4.LexerAltListContext
  )
    return alt(parts());
  if (node instanceof g4.RulerefContext) return ref(node.RULE_REF().getText());
  if (node instanceof g4.WildcardContext) return within.forParser ? inWords("any token") : chars(ANY);
  if (node instanceof g4.NotSetContext) {
    const set = within.forParser ? undefined : setIn(node, within);
    return set ? chars(complement(set)) : inWords(`anything but ${node.getText().slice(1)}`);
  }
  if (node instanceof g4.TerminalDefContext) {
    const written = node.start?.text ?? "";
    return written === "EOF"
      ? EMPTY
      : written.startsWith("'")
        ? text(textOfLiteral(written), within.caseless)
        : ref(written);
  }
  if (
    node instanceof g4.CharacterRangeContext ||
    (node.start?.type === ANTLRv4Lexer.LEXER_CHAR_SET && node instanceof g4.LexerAtomContext)
  ) {
    const set = setIn(node, within);
    return set ? chars(set) : inWords(node.getText());
  }
  if (node instanceof g4.LexerCommandsContext || node instanceof g4.RuleActionContext) return EMPTY;
  const suffix = partsOf(node).find(
    (part) => part instanceof g4.EbnfSuffixContext || part instanceof g4.BlockSuffixContext,
  );
  const [min, max] = REPEATS[suffix?.getText().charAt(0) ?? ""] ?? [1, 1];
  return repeat(seq(parts()), min, max);
}

/** The characters that a set, a range or a list of those stands for; nothing if it names a rule or a Unicode class. */
function setIn(node: ParserRuleContext, within: RuleContext): CharSet | undefined {
  if (node instanceof g4.CharacterRangeContext) {
    const [first = "", last = ""] = node.STRING_LITERAL().map((end) => textOfLiteral(end.getText()));
    return inBothCases(between(first, last), within);
  }
  const sets = node.children.map((child): CharSet | undefined => {
    if (child instanceof ParserRuleContext) return setIn(child, within);
    const { type, text: written = "" } = child instanceof TerminalNode ? child.symbol : { type: 0 };
    if (type === ANTLRv4Lexer.STRING_LITERAL) return inBothCases(setOf(textOfLiteral(written)), within);
    if (type !== ANTLRv4Lexer.LEXER_CHAR_SET) return type === ANTLRv4Lexer.TOKEN_REF ? undefined : [];
    // These mean something in other notations' classes, and nothing in ANTLR's.
    const members = written
      .slice(1, -1)
      .replace(/\\.|[\^#]/g, (one) => (one === "\\b" ? "\\u0008" : one.length === 1 ? `\\${one}` : one));
    const set = /\\p\{/i.test(written) ? undefined : classOf(members, true);
    return typeof set === "object" ? inBothCases(set, within) : undefined;
  });
  return sets.includes(undefined) ? undefined : union(sets.map((set) => set ?? []));
}

function inBothCases(set: CharSet, { caseless }: RuleContext): CharSet {
  const letters = setsOfText({ text: "abcdefghijklmnopqrstuvwxyz", caseless: true });
  const isIn = (pair: CharSet): boolean =>
    pair.some(([code]) => set.some(([first, last]) => first <= code && code <= last));
  return caseless ? union([set, ...letters.filter(isIn)]) : set;
}
