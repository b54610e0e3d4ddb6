import type { Diagnostic } from "../../core/diagnostic.ts";
import { longNumbersIn, numberProblems, parseWith, respeltNumbersIn } from "../../core/exact-json.ts";
import { placeOf, type Source } from "../../core/source.ts";
import { SpecmillError } from "../../core/specmill-error.ts";
import { DOCUMENT_LIMITS, type Located, type NumberOptions } from "./located.ts";
import { problems } from "./problems.ts";

const GAP = /(?:[ \t\r\n]+|\/\/.*|\/\*[\s\S]*?\*\/)*/y;
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them in a string
const PLAIN = /[^"\\\x00-\x1f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const ATOM = /(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)(?![\w.])/y;

/** JSON, in which comments may stand. `JSON.parse` alone names no place, and keeps one of two equal keys. */
export function parseJson(source: Source, { readNumber }: NumberOptions = {}): Located {
  const scanner = new Scanner(source);
  scanner.document();
  const json = scanner.withoutComments();
  const [long] = readNumber ? [] : longNumbersIn(json);
  if (long)
    throw new SpecmillError("input", {
      ...numberProblems.longNumber(long.written),
      ...placeOf(source, long.offset),
    });
  return {
    value: readNumber ? parseWith(json, respeltNumbersIn(json), readNumber) : JSON.parse(json),
    placeOf: (path, part) => placeOf(source, new Scanner(source).find(path, part)),
  };
}

class Scanner {
  readonly #source: Source;
  readonly #text: string;
  readonly #comments: [from: number, to: number][] = [];
  #at = 0;

  constructor(source: Source) {
    this.#source = source;
    this.#text = source.text;
  }

  document(): void {
    this.#value(0);
    if (this.#next() !== undefined) this.#expected("the end");
  }

  /** With blanks in their place, so that offsets hold. */
  withoutComments(): string {
    const kept = this.#comments.map(
      ([from, to], index) => this.#text.slice(this.#comments[index - 1]?.[1], from) + " ".repeat(to - from),
    );
    return kept.join("") + this.#text.slice(this.#comments.at(-1)?.[1]);
  }

  find(path: PropertyKey[], part = "value"): number {
    this.#next();
    let found = this.#at;
    for (const [depth, wanted] of path.entries()) {
      const keyAt = this.#members(depth, String(wanted));
      if (keyAt === undefined) break;
      found = part === "key" && depth === path.length - 1 ? keyAt : this.#at;
    }
    return found;
  }

  #value(depth: number): void {
    const first = this.#next();
    if (first === "{" || first === "[") this.#members(depth);
    else if (first === '"') this.#string();
    else if (!this.#take(ATOM)) this.#expected("a value");
  }

  /** Passes over an object or a list. At the `wanted` member it stops, and gives the offset of its key. */
  #members(depth: number, wanted?: string): number | undefined {
    const open = this.#next();
    if (open !== "{" && open !== "[") return undefined;
    if (depth >= DOCUMENT_LIMITS.depth) this.#fail(problems.tooDeep(DOCUMENT_LIMITS.depth));
    const [close, keys] = open === "{" ? ["}", new Set<string>()] : ["]"];
    this.#at++;
    for (let index = 0; this.#next() !== close; index++) {
      if (index > 0) this.#pass(",", `"," or "${close}"`);
      const keyAt = this.#at;
      if ((keys ? this.#key(keys) : String(index)) === wanted) return keyAt;
      this.#value(depth + 1);
    }
    this.#at++;
    return undefined;
  }

  #key(earlier: Set<string>): string {
    const from = this.#at;
    if (this.#text[from] !== '"') this.#expected("a key in double quotes");
    this.#string();
    const written = this.#text.slice(from + 1, this.#at - 1);
    const key: string = written.includes("\\") ? JSON.parse(`"${written}"`) : written;
    if (earlier.has(key)) this.#fail(problems.duplicateKey(key), from);
    earlier.add(key);
    this.#pass(":", '":"');
    return key;
  }

  #string(): void {
    this.#at++;
    do this.#take(PLAIN);
    while (this.#text[this.#at] === "\\" && this.#take(ESCAPE));
    if (this.#text[this.#at] === "\\")
      this.#fail(problems.syntax("JSON", "this is no escape. A backslash is written twice."));
    if (this.#text[this.#at] !== '"') this.#expected("the closing quote");
    this.#at++;
  }

  /** The next character that counts. */
  #next(): string | undefined {
    const from = this.#at;
    if (this.#text.charCodeAt(from) <= "/".charCodeAt(0) && this.#take(GAP)) {
      if (this.#text.slice(from, this.#at).includes("/")) this.#comments.push([from, this.#at]);
    }
    return this.#text[this.#at];
  }

  #pass(character: string, what: string): void {
    if (this.#next() !== character) this.#expected(what);
    this.#at++;
    this.#next();
  }

  #take(pattern: RegExp): boolean {
    pattern.lastIndex = this.#at;
    const matched = pattern.test(this.#text);
    if (matched) this.#at = pattern.lastIndex;
    return matched;
  }

  #expected(what: string): never {
    const [found] = this.#text.slice(this.#at, this.#at + 2);
    const instead = found === undefined ? "the text ends" : `found ${JSON.stringify(found)}`;
    this.#fail(problems.syntax("JSON", `expected ${what}, but ${instead}.`));
  }

  #fail(problem: Diagnostic, at = this.#at): never {
    throw new SpecmillError("input", { ...problem, ...placeOf(this.#source, at) });
  }
}
