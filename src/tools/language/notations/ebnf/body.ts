import type { Diagnostic } from "../../../../core/diagnostic.ts";
import { tidyName } from "../../extract/heads.ts";
import { ANY, type CharSet, codeOf, range } from "../../grammar/char-set.ts";
import { unescaped } from "../../grammar/characters.ts";
import { LIMITS } from "../../grammar/limits.ts";
import { problems, Refusal } from "../../grammar/problems.ts";
import {
  alt,
  chars,
  EMPTY,
  type Expr,
  optional,
  optionsOf,
  plus,
  type Rule,
  repeat,
  seq,
  star,
  text,
} from "../../grammar/tree.ts";
import { boundsOf } from "../pattern.ts";
import { commentLines } from "../rule-collector.ts";
import { CLOSERS, isMark, type Node, type Pair } from "./brackets.ts";
import type { HouseStyle } from "./house-style.ts";
import type { Meanings } from "./meanings.ts";

const ELLIPSIS = /^(?:\.\.\.|…|\. \. \.)$/;
const RANGE = /^(?:\.{2,3}|…|\. \. \.|-|–)$/;
const DESCRIPTION = /^(?:any|an?|all|see|the|one)$/i;

const isSeparator = (node: Node | undefined): boolean =>
  node?.kind === "atom" && node.expr.type === "text" && /^[,;]$/.test(node.expr.text);

/** Gives the pieces of one rule their meaning. */
export class BodyReader {
  private readonly rule: Rule;
  private readonly style: HouseStyle;
  private readonly meanings: Meanings;
  private option = 0;

  constructor(rule: Rule, style: HouseStyle, meanings: Meanings) {
    [this.rule, this.style, this.meanings] = [rule, style, meanings];
  }

  read(nodes: Node[]): Expr {
    const [first] = nodes;
    if (nodes.length === 1 && first?.kind === "comment") {
      const words = commentLines(first.text).join(" ");
      if (!/^(?:empty|nothing|epsilon)\b/i.test(words))
        return { type: "prose", text: words, at: this.at(first) };
    }

    return this.choice(nodes, true);
  }

  private choice(nodes: Node[], isWhole = false, isEnclosed = false): Expr {
    const groups: Node[][] = [[]];
    for (const node of nodes) {
      if (isMark(node, this.style.bare ? /^\|$/ : this.style.commas ? /^[|/!]$/ : /^[|/]$/)) groups.push([]);
      else groups.at(-1)?.push(node);
    }
    // A bar before the first alternative, on a line of its own, is only layout.
    const [bar] = nodes;
    const lineStart =
      bar && /\n[ \t]*$/.test(this.rule.at.source.text.slice(this.rule.at.offset, bar.offset));
    if (isWhole && groups.length > 1 && groups[0]?.length === 0 && lineStart) groups.shift();
    const options: Expr[] = [];
    groups.forEach((group, index) => {
      if (isWhole) this.option = options.length;
      const code = group.filter((node) => !this.takeNote(node));
      const [only] = code;
      const isGap =
        only && code.length === 1 && isMark(only, ELLIPSIS) && index > 0 && index < groups.length - 1;
      const next = groups[index + 1]?.filter(({ kind }) => kind !== "comment") ?? [];
      const span = isGap ? spanOf(options.at(-1), this.sequence(next), 1) : undefined;
      if (isGap && !span && !this.style.bare)
        this.fail(only, 'This "..." does not stand between two characters.');
      for (const option of optionsOf(span ? chars(span) : this.sequence(code, isEnclosed)))
        options.push(option);
    });
    return alt(options);
  }

  private takeNote(node: Node): boolean {
    if (node.kind !== "comment") return false;
    const lines = node.text.startsWith("[") ? [node.text] : commentLines(node.text);
    for (const line of lines) this.rule.notes.push({ text: line, option: this.option });
    return true;
  }

  private sequence(nodes: Node[], isEnclosed = false): Expr {
    const described = this.description(nodes);
    if (described) return described;
    const items: Expr[] = [];
    const rest = nodes.toReversed();
    for (let node = rest.at(-1); node; node = rest.at(-1)) {
      const previous = items.at(-1);
      const again = previous && node.kind === "pair" ? this.continuation(node) : undefined;
      if (previous && again) {
        rest.pop();
        // It repeats the last item with its options, or all that a pair of parentheses holds.
        const last = items.findLastIndex((item) => item.type !== "repeat" || item.min > 0);
        const isWhole = isEnclosed && rest.length === 0 && again !== EMPTY;
        items.push(star(seq([again, ...items.slice(isWhole ? 0 : last)])));
      } else if (previous && this.style.bare && isMark(node, /^,$/) && isMark(rest.at(-2), ELLIPSIS)) {
        // `ORDER BY name [DESC], ...` repeats what follows the last keyword.
        rest.length -= 2;
        const from = items
          .slice(0, -1)
          .findLastIndex((item) => item.type === "text" && /^\p{Lu}+$/u.test(item.text));
        items.push(star(seq([text(","), ...items.slice(from + 1)])));
      } else if (
        previous &&
        isSeparator(node) &&
        isMark(rest.at(-2), ELLIPSIS) &&
        !isSeparator(rest.at(-3))
      ) {
        // `"(" name ":" type "," ... ")"` repeats what follows the last bracket or keyword.
        rest.length -= 2;
        const from = items
          .slice(0, -1)
          .findLastIndex((item) => item.type === "text" && /^(?:[([{]|\p{L}+)$/u.test(item.text));
        items.push(star(seq([this.primary(node), ...items.slice(from + 1)])));
      } else if (previous && !this.style.bare && isMark(node, /^,$/)) {
        rest.pop();
        if (rest.length === 0)
          this.fail(node, 'Nothing follows this ",".', "Remove it, or put it in quotes.");
      } else items.push(this.term(rest));
    }
    return seq(items);
  }

  /** An alternative such as `any character except a quote`. */
  private description(nodes: Node[]): Expr | undefined {
    const [first, last] = [nodes[0], nodes.at(-1)];
    if (first?.kind !== "word" || !last || last.kind === "pair") return undefined;
    const words = nodes.flatMap((node) => (node.kind === "word" ? node.text.split(" ") : []));
    const [opener = ""] = words;
    if (!DESCRIPTION.test(opener) || this.style.names.has(first.text) || this.style.names.has(opener))
      return undefined;
    const plain = words.filter((word) => /\p{Ll}{2}/u.test(word) && !this.style.names.has(word));
    const isAny = /^any (?:\w+ )?(?:char|letter|digit)/i.test(words.join(" "));
    if (!isAny && (plain.length < 3 || nodes.some((node) => node.kind === "atom"))) return undefined;
    const written = this.rule.at.source.text.slice(first.offset, last.offset + last.text.length);
    return { type: "prose", text: written.replace(/\s+/g, " "), at: this.at(first) };
  }

  /** The separator of `item [, ...]`, with which manuals say that the item may be given again. */
  private continuation({ text: opener, inside }: Pair): Expr | undefined {
    if (opener !== "[" || !isMark(inside.at(-1), ELLIPSIS) || inside.length > 2) return undefined;
    if (inside.length === 1) return EMPTY;
    return isMark(inside[0], /^[,;]$/) ? text(inside[0]?.text ?? "") : undefined;
  }

  private term(rest: Node[]): Expr {
    let item = this.factor(rest);
    for (
      let count = 0, sign = rest.at(-1);
      sign && !this.style.bare && isMark(sign, /^[-–−]$/);
      sign = rest.at(-1)
    ) {
      rest.pop();
      if (++count > LIMITS.nesting)
        this.refuse(sign, problems.limit("Too many exceptions in a row", LIMITS.nesting));
      const isBare = rest.length === 0 || isMark(rest.at(-1), /^,$/);
      if (isBare && item.type !== "repeat")
        this.fail(sign, 'Nothing follows this "-".', "Put it in quotes if it is text.");
      // ISO's `{x}-` takes away the empty sequence.
      item = { type: "except", item, without: isBare ? EMPTY : this.factor(rest), at: this.at(sign) };
    }
    return item;
  }

  private factor(rest: Node[]): Expr {
    const node = rest.pop();
    if (!node) return EMPTY;
    if (this.isPrefix(node, rest.at(-1))) return star(this.primary(rest.pop() ?? node));
    if (node.kind === "number" && !this.style.bare && isMark(rest.at(-1), /^\*$/)) {
      rest.pop();
      const counted = rest.pop() ?? this.fail(node, `Nothing follows "${node.text} *".`);
      // As an ISO count, `1*x` or `0*x` would be pointless, so it is read as ABNF's "at least".
      const count = Number(node.text);
      const isLeast = count <= 1 && counted.glued && !this.style.commas;
      return this.repeated(this.primary(counted), [count, isLeast ? Infinity : count], node);
    }
    if (!this.style.bare && isMark(node, /^[~¬]$/) && rest.length > 0) {
      const without = this.primary(rest.pop() ?? node);
      return this.suffixed({ type: "except", item: chars(ANY), without, at: this.at(node) }, node, rest);
    }
    const item = this.primary(node);
    const [sign, end] = [rest.at(-1), rest.at(-2)];
    const isSpan = isMark(sign, RANGE) && end && end.kind !== "pair" && end.kind !== "mark";
    const isQuoted = node.kind === "atom" || sign?.text !== "-" || (sign.glued && end?.glued);
    const span = isSpan && isQuoted ? spanOf(item, this.primary(end), 0) : undefined;
    if (!span) return this.suffixed(item, node, rest);
    rest.length -= 2;
    return this.suffixed(chars(span), node, rest);
  }

  private suffixed(start: Expr, node: Node, rest: Node[]): Expr {
    let item = start;
    if (this.style.bare && node.kind === "mark") return item;
    for (let count = 0, sign = rest.at(-1); sign?.kind === "mark"; sign = rest.at(-1)) {
      const bounds = ELLIPSIS.test(sign.text) ? ([1, Infinity] as const) : boundsOf(sign.text);
      if (
        !bounds ||
        this.isPrefix(sign, rest.at(-2)) ||
        (this.style.bare && !ELLIPSIS.test(sign.text) && !this.isSuffix(node, sign, rest.at(-2)))
      )
        break;
      if (++count > 2) this.fail(sign, "Too many repeat signs in a row.");
      item = this.repeated(item, bounds, sign);
      rest.pop();
    }
    return item;
  }

  /** A star that touches only the bracket after it, as ABNF's does. */
  private isPrefix(sign: Node, after: Node | undefined): boolean {
    return !this.style.bare && isMark(sign, /^\*$/) && !sign.glued && after?.kind === "pair" && after.glued;
  }

  /** Without quotes, `<a>+ <b>` repeats, while `<a> + <b>` and `<a>+<b>` add. */
  private isSuffix(node: Node, sign: Node, after: Node | undefined): boolean {
    if (!sign.glued) return false;
    if (node.kind === "pair") return this.meanings.pairs.get(node) !== "literal";
    return !after?.glued || after.kind === "mark";
  }

  private repeated(item: Expr, [min, max]: readonly [number, number], sign: Node): Expr {
    if ((max === Infinity ? min : max) > LIMITS.repeatCount) {
      this.refuse(sign, problems.limit("The repeat count is too large", LIMITS.repeatCount));
    }
    if (min > max) this.fail(sign, `"${sign.text}" asks for at least ${min} and at most ${max}.`);
    return min === 1 && max === Infinity ? plus(item) : repeat(item, min, max);
  }

  private primary(node: Node): Expr {
    if (node.kind === "atom") return node.expr;
    if (node.kind === "error") return this.refuse(node, node.diagnostic);
    if (node.kind === "pair") {
      const meaning = this.style.bare && node.inside.length === 0 ? "literal" : this.meanings.pairs.get(node);
      // `[, name ...]` repeats the comma too.
      const trailsOff = isMark(node.inside[0], /^,$/) && isMark(node.inside.at(-1), ELLIPSIS);
      if (this.style.bare && meaning === "optional" && trailsOff && node.inside.length > 2)
        return star(this.choice(node.inside.slice(0, -1)));
      const inner = this.choice(node.inside, false, meaning === "literal");
      if (meaning === "literal") return seq([text(node.text), inner, text(CLOSERS[node.text] ?? "")]);
      return meaning === "optional" ? optional(inner) : meaning === "repeat" ? star(inner) : inner;
    }
    if (node.kind === "word" && node.text === "E" && this.meanings.hasEmptyE) return EMPTY;
    if (node.kind === "word" && !this.meanings.keywords.has(node.text)) {
      const { names } = this.style;
      const [whole, words] = [tidyName(node.text), node.text.split(/\s+/)];
      // Names may have spaces only where commas join them, and authors forget commas.
      const parts = !names.has(whole) && words.every((word) => names.has(word)) ? words : [whole];
      return seq(parts.map((name) => ({ type: "ref", name, at: this.at(node) })));
    }
    if (node.kind !== "mark" || this.style.bare) return text(node.text);
    if (node.text === "." && this.style.terminator !== ".") return chars(ANY);
    // The end of the input, which every parse must reach anyway.
    if (node.text === "$" && /^(?:eof|eoi|end)/i.test(this.rule.name)) return EMPTY;
    const hint = node.text.endsWith("=")
      ? "A rule must start its own line."
      : "Put it in quotes if it is text.";
    return this.fail(node, `Expected a name, quoted text or a bracket, but found "${node.text}".`, hint);
  }

  private at({ offset }: Node) {
    return { source: this.rule.at.source, offset };
  }

  private fail(node: Node, message: string, hint?: string): never {
    return this.refuse(node, problems.syntax(message, hint));
  }

  private refuse(node: Node, diagnostic: Diagnostic): never {
    throw new Refusal(diagnostic, this.at(node));
  }
}

/** The characters from one single character to another, less `inset` at each end. */
function spanOf(from: Expr | undefined, to: Expr, inset: number): CharSet | undefined {
  if (from?.type !== "text" || to.type !== "text") return undefined;
  // The end of a range is one character, so here a backslash is an escape whatever it is elsewhere.
  const [low, high] = [unescaped(from.text), unescaped(to.text)];
  if ([...low, ...high].length !== 2) return undefined;
  const [first, last] = [codeOf(low) + inset, codeOf(high) - inset];
  return first < last + inset ? range(first, last) : undefined;
}
