import { ParserRuleContext, type Token } from "antlr4ng";
import { ANTLRv4Lexer, g4 } from "./modules.ts";
import type { G4Syntax } from "./read-g4.ts";

export interface RuleOutline {
  name: string;
  token: Token;
  kind: "parser" | "token" | "fragment";
  /** The names of rules and tokens in its body. */
  uses: Token[];
  /** Whether every alternative ends with EOF. */
  endsInput: boolean;
  /** As it is written. */
  text: string;
}

/** What a `.g4` file declares and uses. Each name is a token of the syntax tree, so it has a place. */
export interface G4File extends G4Syntax {
  name: string;
  nameToken: Token;
  kind: "lexer" | "parser" | "combined";
  imports: Token[];
  vocabulary?: { name: string; token: Token };
  rules: RuleOutline[];
  /** From `tokens { … }`. */
  declared: string[];
  /** Labels of alternatives, and modes: like rules, they become names in generated code. */
  labels: Token[];
  /** Labels of elements, and the names of channels. */
  fields: string[];
  channels: string[];
  commands: Token[];
  /** Everything that ANTLR copies into generated code as it is. */
  code: { token: Token; text: string }[];
}

const HARMLESS_OPTIONS = new Set(["tokenVocab", "language", "caseInsensitive"]);

export function outline(syntax: G4Syntax): G4File {
  const declaration = syntax.tree.grammarDecl();
  const type = declaration.grammarType();
  const file: G4File = {
    ...syntax,
    name: declaration.identifier().getText(),
    nameToken: first(declaration.identifier()),
    kind: type.LEXER() ? "lexer" : type.PARSER() ? "parser" : "combined",
    imports: [],
    rules: [],
    declared: [],
    labels: [],
    fields: [],
    channels: [],
    commands: [],
    code: [],
  };
  const visit = (node: ParserRuleContext): void => {
    if (isCode(node)) file.code.push({ token: first(node), text: textOf(node, syntax) });
    else note(node, file);
    if (isCode(node)) return;
    for (const child of node.children) if (child instanceof ParserRuleContext) visit(child);
  };
  visit(syntax.tree);
  return file;
}

function isCode(node: ParserRuleContext): boolean {
  if (node instanceof g4.OptionContext) return !HARMLESS_OPTIONS.has(node.identifier().getText());
  // Other options, such as `<p=…>`, are pasted into calls.
  if (node instanceof g4.ElementOptionContext) return !/^assoc=(left|right)$/.test(node.getText());
  if (node instanceof g4.ActionBlockContext) return !/^\{\s*\}$/.test(node.getText());
  return (
    node instanceof g4.Action_Context ||
    node instanceof g4.RuleActionContext ||
    node instanceof g4.ArgActionBlockContext ||
    node instanceof g4.PredicateOptionsContext ||
    node instanceof g4.ThrowsSpecContext
  );
}

function note(node: ParserRuleContext, file: G4File): void {
  if (node instanceof g4.ParserRuleSpecContext || node instanceof g4.LexerRuleSpecContext) {
    file.rules.push(ruleOf(node, file));
  } else if (node instanceof g4.RulerefContext) {
    file.rules.at(-1)?.uses.push(first(node));
  } else if (node instanceof g4.TerminalDefContext || node instanceof g4.SetElementContext) {
    if (first(node).type === ANTLRv4Lexer.TOKEN_REF) file.rules.at(-1)?.uses.push(first(node));
  } else if (node instanceof g4.DelegateGrammarContext) {
    file.imports.push(node.stop ?? first(node));
  } else if (node instanceof g4.OptionContext && node.identifier().getText() === "tokenVocab") {
    const name = node
      .optionValue()
      .getText()
      .replace(/^'(?:.*\/)?(.*)'$/, "$1");
    file.vocabulary = { name, token: first(node.optionValue()) };
  } else if (node instanceof g4.TokensSpecContext) {
    file.declared.push(...(node.idList()?.identifier() ?? []).map((name) => name.getText()));
  } else if (node instanceof g4.ChannelsSpecContext) {
    file.channels.push(...(node.idList()?.identifier() ?? []).map((name) => name.getText()));
  } else if (node instanceof g4.LabeledElementContext) {
    file.fields.push(node.identifier().getText());
  } else if (node instanceof g4.LabeledAltContext || node instanceof g4.ModeSpecContext) {
    const label = node.identifier();
    if (label) file.labels.push(first(label));
  } else if (node instanceof g4.LexerCommandNameContext) {
    file.commands.push(first(node));
  }
}

function ruleOf(node: g4.ParserRuleSpecContext | g4.LexerRuleSpecContext, file: G4File): RuleOutline {
  const forParser = node instanceof g4.ParserRuleSpecContext;
  const token = (forParser ? node.RULE_REF() : node.TOKEN_REF()).symbol;
  const alternatives = forParser ? node.ruleBlock().ruleAltList().labeledAlt() : [];
  return {
    name: token.text ?? "",
    token,
    kind: forParser ? "parser" : node.FRAGMENT() ? "fragment" : "token",
    uses: [],
    endsInput:
      forParser && alternatives.every((alt) => alt.alternative().element().at(-1)?.getText() === "EOF"),
    text: textOf(node, file),
  };
}

function first(node: ParserRuleContext): Token {
  if (!node.start) throw new Error("A node of a parsed grammar has no first token.");
  return node.start;
}

function textOf(node: ParserRuleContext, { tokens }: G4Syntax): string {
  const start = first(node);
  return tokens.tokenSource.inputStream?.getTextFromRange(start.start, (node.stop ?? start).stop) ?? "";
}
