import type { CommentSpec } from "../spec.ts";

const INDENT = "  ";
/** Comments beside code line up here, unless the code is longer. */
const COMMENT_COLUMN = 38;

/** Lines of `.mill` text, each with the comments that hang on its anchor. */
export class Page {
  #lines: string[] = [];
  #depth = 0;
  /** Shared between the pages of one spec. A comment is taken out once it is printed. */
  readonly #comments: Map<string, CommentSpec[]>;

  constructor(comments: Map<string, CommentSpec[]>) {
    this.#comments = comments;
  }

  line(at: string, code: string, description?: string): void {
    const comments = this.#take(at);
    const beside = comments.findLast((comment) => comment.beside && !comment.text.includes("\n"));
    this.#above(comments.filter((comment) => comment !== beside));
    for (const line of description?.split(/\r\n?|\n/) ?? []) this.#push(line === "" ? "///" : `/// ${line}`);
    const text = INDENT.repeat(this.#depth) + code;
    this.#lines.push(beside ? `${text.padEnd(COMMENT_COLUMN - 1)} ${asComment(beside.text)}` : text);
  }

  /** `fill` prints what is inside the braces. `after` follows the closing one. */
  block(
    at: string,
    end: string,
    head: string,
    fill: () => void,
    more: { description?: string | undefined; after?: string } = {},
  ): void {
    this.line(at, `${head} {`, more.description);
    this.indented(() => {
      fill();
      const comments = this.#take(end);
      this.#above(comments.filter(({ beside }) => !beside));
      this.#comments.set(
        end,
        comments.filter(({ beside }) => beside),
      );
    });
    while (this.#lines.at(-1) === "") this.#lines.pop();
    this.line(end, `}${more.after ?? ""}`);
  }

  indented(fill: () => void): void {
    this.#depth++;
    fill();
    this.#depth--;
  }

  gap(): void {
    if (this.#lines.length > 0 && this.#lines.at(-1) !== "") this.#lines.push("");
  }

  /** Ends the page with the comments of these anchors. */
  finish(ends: string[]): string {
    this.gap();
    this.#above(ends.flatMap((end) => this.#take(end)));
    return `${this.#lines.join("\n").replace(/\n+$/, "")}\n`;
  }

  #take(at: string): CommentSpec[] {
    const comments = this.#comments.get(at) ?? [];
    this.#comments.delete(at);
    return comments;
  }

  #above(comments: CommentSpec[]): void {
    for (const { text } of comments) {
      this.#push(asComment(text.trimEnd()));
      if (text.endsWith("\n")) this.gap();
    }
  }

  #push(text: string): void {
    this.#lines.push(INDENT.repeat(this.#depth) + text);
  }
}

/** A spec in JSON can hold any text as a comment, and it must not turn into code. */
function asComment(text: string): string {
  const whole =
    /^\/\/[^\r\n]*$/.test(text) || (text.startsWith("/*") && text.indexOf("*/", 2) === text.length - 2);
  return whole ? text : `// ${text.replace(/\s+/g, " ")}`;
}
