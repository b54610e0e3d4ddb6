import type { Source } from "../../../core/source.ts";
import { LAST_CODE_POINT, range, setOf } from "../grammar/char-set.ts";
import { LIMITS } from "../grammar/limits.ts";
import { problems, Refusal } from "../grammar/problems.ts";
import {
  alt,
  chars,
  type Expr,
  optional,
  optionsOf,
  type Rule,
  repeat,
  seq,
  star,
  text,
} from "../grammar/tree.ts";
import { CORE_RULES } from "../grammar/well-known.ts";
import { readsAsBody } from "./reads-as-body.ts";
import { commentLines, type RuleCollector } from "./rule-collector.ts";

const HEAD = /^([ \t]*)([A-Za-z][\w-]*|<[A-Za-z][\w-]*>)[ \t]*(=\/|:{0,2}=)/;
const RADIX: Record<string, [number, RegExp]> = {
  x: [16, /^[\da-f]+$/i],
  d: [10, /^\d+$/],
  b: [2, /^[01]+$/],
};
const LIST_SPACE = star(chars(setOf(" \t")));

const indentOf = (line: string): number => line.search(/\S/);

/** Reads RFC 5234 and RFC 7405, with the `#` lists and the `|` of the HTTP standards. */
export function readAbnf(
  source: Source,
  content: string,
  collector: RuleCollector,
  isDocument: boolean,
): void {
  const lines = content.split("\n");
  const heads = headsOf(lines, isDocument);
  const names = new Set(
    [...Object.keys(CORE_RULES), ...heads.map((head) => head?.[2] ?? "")].map((name) => name.toLowerCase()),
  );
  let offset = 0;
  for (let at = 0; at < lines.length; ) {
    const line = lines[at] ?? "";
    const head = heads[at];
    const taken = lines.slice(at, head ? endOfRule(lines, at, isDocument, names) : at + 1);
    const chunk = taken.join("\n");
    if (head) {
      collector.rule((head[2] ?? "").replace(/[<>]/g, ""), offset + indentOf(line), (rule) => {
        if (head[3] === "=/") rule.adds = true;
        const body = new BodyReader(source, chunk, offset, head[0].length, rule);
        return body.read();
      });
    } else if (line.trim() === "") collector.blankLine();
    else if (line.trim().startsWith(";")) collector.comment(commentLines(line.trim()));
    else readStrayLine(line, { source, offset: offset + indentOf(line) }, collector, isDocument, names);
    offset += chunk.length + 1;
    at += taken.length;
  }
}

/** The head that each line starts with. An RFC also has ASN.1's `Name ::= ...`, and examples such as `key=value`. */
function headsOf(lines: string[], isDocument: boolean): (RegExpExecArray | null)[] {
  const heads = lines.map((line) => HEAD.exec(line));
  if (!isDocument) return heads;
  const isUsual = ({ 0: head, 3: sign = "", input }: RegExpExecArray) =>
    !sign.startsWith(":") && !/\S=\S/.test(input.slice(head.length - 2, head.length + 1));
  const found = heads.filter((head) => head !== null);
  if (found.filter(isUsual).length <= found.length / 2) return heads;
  return heads.map((head) => (head && isUsual(head) ? head : null));
}

/** Prose is skipped, but a line with ABNF's own signs in it is a rule that has lost its `=`. */
function readStrayLine(
  line: string,
  at: Rule["at"],
  collector: RuleCollector,
  isDocument: boolean,
  names: Set<string>,
): void {
  const [, name, rest = ""] = /^\s*([A-Za-z][\w-]*)[\s:]+(.*)/.exec(line) ?? [];
  const isRule =
    /^(?:["%[(*]|\d+\*|[\w-]+ +\/ )/.test(rest) || readsAsBody(rest, (word) => names.has(word.toLowerCase()));
  if (isDocument || name === undefined || !isRule) {
    collector.skipLine(at.offset);
    return;
  }
  collector.rule(name, at.offset, () => {
    const hint = "A line that continues a rule must be indented.";
    throw new Refusal(problems.syntax(`Expected "=" after "${name}".`, hint), at);
  });
}

function endOfRule(lines: string[], first: number, isDocument: boolean, names: ReadonlySet<string>): number {
  const indent = indentOf(lines[first] ?? "");
  const codeOf = (line: string) =>
    line.replace(/<">|"[^"]*"|'[^']*'|<[^<>]*>|;.*/g, (found) => (found.startsWith(";") ? "" : "x")).trim();
  const opens = (code: string) => code.replace(/[^([]/g, "").length - code.replace(/[^)\]]/g, "").length;
  let last = codeOf(lines[first] ?? "");
  let depth = opens(last);
  let end = first + 1;
  for (let at = end; at < lines.length && !HEAD.test(lines[at] ?? ""); at++) {
    const line = lines[at] ?? "";
    const code = codeOf(line);
    const indented = indentOf(line) > indent;
    if (code === "") {
      if (indented && at === end) end = at + 1;
      continue;
    }
    const unfinished = depth > 0 || /[=/|]$/.test(last) || /^[/|]/.test(code);
    const isHeading =
      !unfinished &&
      /^[A-Za-z][\w -]*$/.test(line.trim()) &&
      code.split(/ +/).some((word) => !names.has(word.toLowerCase()));
    const isProse = isDocument && at > end && (isHeading || /[.:,]( |$)|^(?:[A-Za-z]+ ){5}/.test(code));
    if (isProse || (!unfinished && !indented)) break;
    [last, depth, end] = [code, depth + opens(code), at + 1];
  }
  return end;
}

class BodyReader {
  private readonly source: Source;
  private readonly chunk: string;
  private readonly base: number;
  private readonly rule: Rule;
  private at: number;
  private option = 0;

  constructor(source: Source, chunk: string, base: number, from: number, rule: Rule) {
    [this.source, this.chunk, this.base, this.at, this.rule] = [source, chunk, base, from, rule];
  }

  read(): Expr {
    const body = this.alternation(0);
    if (this.at < this.chunk.length) this.fail(`This "${this.chunk[this.at]}" closes nothing.`);
    return body;
  }

  private alternation(depth: number): Expr {
    if (depth > LIMITS.nesting) this.refuse(problems.limit("Brackets are nested too deeply", LIMITS.nesting));
    const options: Expr[] = [];
    do {
      // A comment after the slash is about the alternative before it.
      this.skipSpace();
      if (depth === 0) this.option = options.length;
      for (const option of optionsOf(this.concatenation(depth))) options.push(option);
    } while (this.take(/=?\/|\|/y));
    return alt(options);
  }

  private concatenation(depth: number): Expr {
    const items: Expr[] = [];
    do {
      items.push(this.repetition(depth));
      this.skipSpace();
    } while (!/^(?:[/|)\]]|=\/|$)/.test(this.chunk.slice(this.at, this.at + 2)));
    return seq(items);
  }

  private repetition(depth: number): Expr {
    const from = this.at;
    const [written, least, sign, most] = this.take(/(\d*)(?:([*#])(\d*))?/y) ?? [];
    if (!written) return this.element(depth);
    const min = Number(least || 0);
    const max = sign ? Number(most || Infinity) : min;
    if (Math.max(min, Number(most || 0)) > LIMITS.repeatCount) {
      this.refuse(problems.limit("The repeat count is too large", LIMITS.repeatCount), from);
    }
    if (min > max) this.fail(`"${written}" asks for at least ${min} and at most ${max}.`, undefined, from);
    this.take(/[ \t]*/y);
    const item = this.element(depth);
    if (sign !== "#" || max === 0) return repeat(item, min, max);
    const more = seq([LIST_SPACE, text(","), LIST_SPACE, item]);
    const list = seq([item, repeat(more, Math.max(min - 1, 0), max - 1)]);
    return min === 0 ? optional(list) : list;
  }

  private element(depth: number): Expr {
    const from = this.at;
    const at = { source: this.source, offset: this.base + from };
    const name = this.take(/[A-Za-z][\w-]*/y);
    if (name) return { type: "ref", name: name[0], at };
    const quoted = this.take(/(%[si])?(?:"([^"\n]*)"|“([^”\n]*)”)/iy);
    if (quoted) return text(quoted[2] ?? quoted[3] ?? "", quoted[1]?.toLowerCase() !== "%s");
    const number = this.take(/%([xdb])([\w.-]*)/iy);
    if (number) return this.codePoints(number[1] ?? "", number[2] ?? "", from);
    // Not in the standard, but several tools have it, for a string whose case matters.
    const exact = this.take(/'([^'\n]*)'|<(")>/y);
    if (exact) return text(exact[1] ?? exact[2] ?? "");
    const prose = this.take(/<((?:<">|"[<>]"|[^>])*)>/y);
    if (prose) return { type: "prose", text: (prose[1] ?? "").replace(/\s+/g, " "), at };
    const opener = this.take(/[([]/y)?.[0];
    if (!opener) return this.unexpected();
    const inner = this.alternation(depth + 1);
    const closer = opener === "(" ? ")" : "]";
    if (this.chunk[this.at] !== closer)
      this.fail(`This "${opener}" is never closed.`, `Add "${closer}".`, from);
    this.at++;
    return opener === "(" ? inner : optional(inner);
  }

  private codePoints(base: string, digits: string, from: number): Expr {
    const [radix, valid] = RADIX[base.toLowerCase()] ?? [];
    const parts = digits.split(digits.includes("-") ? "-" : ".");
    const codes = parts.map((part) => (valid?.test(part) ? Number.parseInt(part, radix) : Number.NaN));
    const [first = 0, last = 0] = codes;
    const fail = (why: string, hint?: string) => this.fail(`"%${base}${digits}" ${why}.`, hint, from);
    if (codes.some(Number.isNaN) || (digits.includes("-") && codes.length !== 2)) {
      fail("is not a character value", "Write one as %x41, a range as %x41-5A and a string as %x41.42.");
    }
    if (digits.includes("-") && first > last) fail("runs backwards");
    if (digits.includes("-") && first <= LAST_CODE_POINT)
      return chars(range(first, Math.min(last, LAST_CODE_POINT)));
    if (codes.some((code) => code > LAST_CODE_POINT)) fail("is beyond the last Unicode character, %x10FFFF");
    return text(codes.map((code) => String.fromCodePoint(code)).join(""));
  }

  private unexpected(): never {
    const [found] = this.chunk.slice(this.at, this.at + 2);
    const expected = "Expected a rule name, a quoted string or a value such as %x41";
    if (found === undefined) {
      return this.fail(`${expected}, but the rule ends here.`, undefined, this.chunk.trimEnd().length);
    }
    if (found === '"' || found === "'")
      return this.fail("This string is never closed.", "Add the closing quote on this line.");
    const hints: Record<string, string> = {
      "{": "ABNF writes a repeat as *( ... ).",
      "+": "ABNF writes one or more as 1*item.",
      "?": "ABNF writes an option as [ item ].",
      "%": "A value names its base, as in %x41, %d65 or %b1000001.",
      "=": "A rule must start its own line.",
    };
    return this.fail(`${expected}, but found "${found}".`, hints[found]);
  }

  private skipSpace(): void {
    for (let found = this.take(/\s+|;.*/y); found; found = this.take(/\s+|;.*/y)) {
      if (!found[0].startsWith(";")) continue;
      for (const line of commentLines(found[0])) this.rule.notes.push({ text: line, option: this.option });
    }
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.chunk);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private fail(message: string, hint?: string, at = this.at): never {
    return this.refuse(problems.syntax(message, hint), at);
  }

  private refuse(diagnostic: Refusal["diagnostic"], at = this.at): never {
    throw new Refusal(diagnostic, { source: this.source, offset: this.base + at });
  }
}
