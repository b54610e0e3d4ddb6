import type { Commented } from "./tree.ts";

/** White space and comments, and then one token. */
const TOKEN =
  /(\s*)((?:\/\/.*\s*|\/\*[\s\S]*?\*\/\s*)*)(?:([A-Za-z_$\u0080-\uffff][\w$\u0080-\uffff]*)|(\d+(?:\.\d+)?(?:e[+-]?\d+)?|"(?:[^"\\]|\\.)*"|`(?:[^`\\]|\\[\s\S])*`|\.\.\.|[=!]==|=>|[<>]=|\?[?.]|&&|\|\||\S|$))/y;
const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//g;

/** Reads generated code a token at a time. What it cannot read is a bug in the target that wrote it. */
export class Scanner {
  /** The next token. It is empty at the end. */
  token = "";
  isWord = false;
  /** What is before it. `a < b` and `a ? b : c` have a space, where `f<T>()` and `(): T` have none. */
  space = "";
  #comments = "";
  #end = 0;
  readonly #source: string;

  constructor(source: string) {
    this.#source = source;
    this.#advance();
  }

  #advance(): void {
    TOKEN.lastIndex = this.#end;
    const match = TOKEN.exec(this.#source) as RegExpExecArray;
    this.#end = TOKEN.lastIndex;
    this.space = match[1] as string;
    this.#comments = match[2] as string;
    this.isWord = match[3] !== undefined;
    this.token = (match[3] ?? match[4]) as string;
  }

  sees(text: string): boolean {
    return this.token === text;
  }

  next(): string {
    const { token } = this;
    if (token === "") this.fail("more");
    this.#advance();
    return token;
  }

  take(text: string): boolean {
    const isThere = this.sees(text);
    if (isThere) this.#advance();
    return isThere;
  }

  expect(text: string): void {
    if (!this.take(text)) this.fail(`"${text}"`);
  }

  /** Items with commas between, up to and including `close`. */
  list<Item>(close: string, read: (scanner: Scanner) => Item): Item[] {
    const items: Item[] = [];
    while (!this.take(close)) {
      items.push(read(this));
      if (!this.sees(close)) this.expect(",");
    }
    return items;
  }

  commented<Item>(read: (scanner: Scanner) => Item): Commented<Item> {
    const comments = this.#comments === "" ? [] : (this.#comments.match(COMMENT) ?? []);
    return { comments, apart: /\n *\n/.test(this.space), item: read(this) };
  }

  /** What `look` gives, having read on as far as it likes. The scanner is then back where it was. */
  lookAhead<Result>(look: () => Result): Result {
    const start = this.#end - this.token.length - this.#comments.length - this.space.length;
    const result = look();
    this.#end = start;
    this.#advance();
    return result;
  }

  fail(expected: string): never {
    const near = this.#source.slice(Math.max(0, this.#end - 120), this.#end + 40);
    throw new Error(`Generated code needs ${expected}, not "${this.token}", in: ${near}`);
  }
}
