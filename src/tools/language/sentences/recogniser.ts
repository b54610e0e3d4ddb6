import { codeOf, has } from "../grammar/char-set.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { isTerminal, type Lexicon, terminalsOf } from "../grammar/grammar.ts";
import { bodyOf, distinct, type Expr, keyOf, ref } from "../grammar/tree.ts";
import { type Input, type Item, matchFrom } from "./earley.ts";
import { Graph, type Part } from "./graph.ts";

/** Says whether a text is a sentence of the source grammar, without ANTLR and without any rewrite. */
export class Recogniser {
  readonly graph: Graph;
  readonly root: Part;
  private readonly grammar: Grammar;
  private readonly spend: () => void;
  private readonly parts = new Map<string, Part>();
  private readonly verdicts = new Map<Expr, Map<string, boolean>>();
  private readonly terminals: Expr[];

  constructor(grammar: Grammar, spend: () => void = () => {}) {
    const { rules, start, lexicon } = grammar;
    [this.grammar, this.spend, this.graph] = [grammar, spend, new Graph(rules)];
    this.root = this.graph.add(ref(start));
    const plain = (expr: Expr): Expr => (expr.type === "except" ? plain(expr.item) : expr);
    this.terminals = lexicon ? distinct(terminalsOf(rules, lexicon).map(plain)) : [];
  }

  /** The match of the whole text, if there is one. */
  match(text: string): Item | undefined {
    const { lexicon } = this.grammar;
    const words = lexicon && this.tokenise([...text], lexicon);
    if (lexicon && !words) return undefined;
    const input = lexicon && words ? this.byToken(words, lexicon) : this.byCharacter([...text]);
    return matchFrom(this.root, input, 0).get(input.length);
  }

  private byCharacter(characters: string[]): Input {
    const codes = characters.map(codeOf);
    const input: Input = {
      length: codes.length,
      test: ({ expr }, at) => (expr.type === "set" ? has(expr.set, codes[at] ?? -1) : undefined),
      mayBeEmpty: () => false,
      excludes: (without, from, to) => matchFrom(without, { ...input, length: to }, from).has(to),
      spend: this.spend,
    };
    return input;
  }

  private byToken(words: string[], { tokens, reserved }: Lexicon): Input {
    const standsFor = (terminal: Expr, word: string): boolean => {
      if (terminal.type === "except")
        return standsFor(terminal.item, word) && !this.spells(terminal.without, word);
      const barred = terminal.type === "ref" ? reserved.get(terminal.name) : undefined;
      return this.spells(terminal, word) && !(barred && this.spells(barred, word));
    };
    return {
      length: words.length,
      test: ({ expr }, at) =>
        isTerminal(expr, tokens) ? at < words.length && standsFor(expr, words[at] ?? "") : undefined,
      mayBeEmpty: ({ expr }) => standsFor(expr, ""),
      // Any other exception is a terminal.
      excludes: (_empty, from, to) => from === to,
      spend: this.spend,
    };
  }

  private spells(expr: Expr, word: string): boolean {
    if (expr.type === "text" && !expr.caseless) return expr.text === word;
    const known = this.verdicts.get(expr) ?? new Map<string, boolean>();
    this.verdicts.set(expr, known);
    const input = known.has(word) ? undefined : this.byCharacter([...word]);
    if (input) known.set(word, matchFrom(this.partFor(expr), input, 0).has(input.length));
    return known.get(word) === true;
  }

  private partFor(expr: Expr): Part {
    const part = this.parts.get(keyOf(expr)) ?? this.graph.add(expr);
    this.parts.set(keyOf(expr), part);
    return part;
  }

  private tokenise(characters: string[], { blanks, skipped }: Lexicon): string[] | undefined {
    const input = this.byCharacter(characters);
    const words: string[] = [];
    for (let at = 0; at < characters.length; ) {
      const from = at;
      const endOf = (terminal: Expr): number => {
        const expr = terminal.type === "ref" ? bodyOf(this.grammar.rules, terminal.name) : terminal;
        if (expr.type !== "text" || expr.caseless)
          return Math.max(from, ...matchFrom(this.partFor(expr), input, from).keys());
        if (!expr.text.startsWith(characters[from] ?? "")) return from;
        const literal = [...expr.text];
        return literal.every((one, index) => one === characters[from + index]) ? from + literal.length : from;
      };
      while (has(blanks, characters[at]?.codePointAt(0) ?? -1)) at++;
      const token = this.terminals.reduce((end, terminal) => Math.max(end, endOf(terminal)), from);
      at = Math.max(at, token, ...skipped.map((name) => endOf(ref(name))));
      if (at === from) return undefined;
      if (at === token) words.push(characters.slice(from, at).join(""));
    }
    return words;
  }
}
