import { type Fault, nest, type Token, token } from "../tokens.ts";
import type { Dialect } from "./dialect.ts";

const WORD = /[\p{L}\p{Nd}_@#][\p{L}\p{M}\p{Nd}_$#]*/uy;
const NUMBER = /(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?(?![\p{L}\d_])/iuy;
const SIGN = /::|<=|>=|<>|!=|==|\|\||->>?|!?~~?\*?|&&|[\s\S]/uy;
const DOLLARS = /\$([\p{L}_][\p{L}\d_]*)?\$/uy;
const BRACKETED = /\[[^[\]\n']*[\p{L}_][^[\]\n']*\]/uy;
/** Lines for the client and not the server. Each ends a statement. */
const COMMAND = /(\\.*|\.[a-z]+\b.*|GO[ \t]*;?$|\/[ \t]*$|DELIMITER[ \t]+(\S+).*)/imy;
const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t", 0: "\0" };

/** The tokens of a text from an offset on. Whatever ends a statement comes out as `;`. */
export class Lexer {
  readonly #text: string;
  readonly #dialect: Dialect;
  #at: number;
  #startsLine = true;
  #inVersionComment = false;
  #previous: Token | undefined;
  /** MySQL's client can be told to end statements with something else. */
  delimiter = ";";
  fault: Fault | undefined;

  constructor(text: string, dialect: Dialect, from = 0) {
    this.#text = text;
    this.#dialect = dialect;
    this.#at = from;
  }

  next(): Token | undefined {
    this.#skipBlank();
    if (this.#at >= this.#text.length) return undefined;
    const start = this.#at;
    const [kind, text] = this.#read();
    this.#previous = token(kind, text, start, this.#at, this.#startsLine);
    this.#startsLine = false;
    return this.#previous;
  }

  /** Passes over the rows that follow `COPY … FROM stdin`. */
  skipRows(): void {
    this.#skipPast("\n\\.");
  }

  #read(): [Token["kind"], string] {
    const command = this.#startsLine ? this.#match(COMMAND) : undefined;
    if (command) this.delimiter = command[2] ?? this.delimiter;
    if (command || this.#take(this.delimiter)) return ["sign", ";"];
    if (this.#take(";")) return ["sign", "inner ;"];
    const prefix = this.#match(/([ENBX]|_[a-z\d]+)?'/iy);
    if (prefix)
      return ["string", this.#quoted("'", this.#dialect === "mysql" || /^e$/i.test(prefix[1] ?? ""))];
    if (this.#take('"')) return ["quoted", this.#quoted('"', this.#dialect === "mysql")];
    if (this.#take("`")) return ["quoted", this.#quoted("`", false)];
    const tag = this.#dialect === "mysql" ? undefined : this.#match(DOLLARS)?.[0];
    if (tag) {
      const start = this.#at;
      if (!this.#skipPast(tag))
        this.fault = { message: `This ${tag} is never closed`, offset: start - tag.length };
      return ["string", this.#text.slice(start, this.#at - tag.length)];
    }
    const before = this.#previous?.key ?? "";
    const isName = this.#dialect === "postgres" ? /^[(,]$/.test(before) : before !== "ARRAY";
    const bracketed = isName ? this.#match(BRACKETED)?.[0] : undefined;
    if (bracketed) return ["quoted", bracketed.slice(1, -1)];
    const number = this.#match(NUMBER)?.[0];
    if (number) return ["number", number];
    const word = this.#match(WORD)?.[0];
    if (!word) return ["sign", this.#match(SIGN)?.[0] ?? ""];
    const cut = word.indexOf(this.delimiter);
    if (cut > 0) this.#at -= word.length - cut;
    return ["word", cut > 0 ? word.slice(0, cut) : word];
  }

  #skipBlank(): void {
    for (;;) {
      const space = this.#match(/\s+/y)?.[0];
      const hash = this.#dialect === "mysql" || this.#startsLine;
      if (space) this.#startsLine ||= space.includes("\n");
      else if (this.#match(hash ? /(--|#).*/y : /--.*/y)) continue;
      // MySQL runs what is in these, and mysqldump puts views and triggers there.
      else if (this.#match(/\/\*!\d*/y)) this.#inVersionComment = true;
      else if (this.#inVersionComment && this.#take("*/")) this.#inVersionComment = false;
      else if (this.#take("/*")) {
        const offset = this.#at - 2;
        if (!this.#skipPast("*/")) this.fault = { message: "This comment is never closed", offset };
      } else return;
    }
  }

  #quoted(quote: string, backslashes: boolean): string {
    const offset = this.#at - 1;
    let text = "";
    while (this.#at < this.#text.length) {
      const character = this.#text[this.#at++];
      if (character === quote && !this.#take(quote)) return text;
      const escaped = backslashes && character === "\\" ? (this.#text[this.#at++] ?? "") : undefined;
      text += escaped === undefined ? character : (ESCAPES[escaped] ?? escaped);
    }
    this.fault = { message: `This ${quote} is never closed`, offset };
    return text;
  }

  #skipPast(end: string): boolean {
    const found = this.#text.indexOf(end, this.#at);
    this.#at = found < 0 ? this.#text.length : found + end.length;
    return found >= 0;
  }

  #take(text: string): boolean {
    const found = this.#text.startsWith(text, this.#at);
    if (found) this.#at += text.length;
    return found;
  }

  #match(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#text) ?? undefined;
    if (match) this.#at = pattern.lastIndex;
    return match;
  }
}

/** The tokens of an expression that another format holds as text. None if it is not well formed. */
export function sqlExpression(text: string): Token[] {
  const lexer = new Lexer(text, "postgres");
  const flat: Token[] = [];
  for (let item = lexer.next(); item; item = lexer.next()) flat.push(item);
  const { tokens, fault } = nest(flat);
  return fault || lexer.fault ? [] : tokens;
}
