import { stringifyExactJson } from "../core/exact-json.ts";

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;

export type Style = keyof typeof CODES;

/** Styles a text, if its stream shows colour. */
export type Paint = (style: Style, text: string) => string;

/** Marks our own styles until they are written, so that `write` can disarm every escape that is not ours. */
const MARK = `\uE000${Math.random().toString(36).slice(2, 8)}`;

const STYLED = new RegExp(`${MARK}\\[\\d+m`, "g");

/** One of the process's output streams. */
export class Output {
  readonly #stream: NodeJS.WriteStream;
  readonly #colour: boolean;

  constructor(stream: NodeJS.WriteStream, env = process.env) {
    this.#stream = stream;
    this.#colour = !env.NO_COLOR && (env.FORCE_COLOR ? env.FORCE_COLOR !== "0" : this.live);
  }

  /** Whether a line can be redrawn. */
  get live(): boolean {
    return this.#stream.isTTY === true && process.env.TERM !== "dumb";
  }

  get columns(): number {
    return this.#stream.columns || 100;
  }

  readonly paint: Paint = (style, text) =>
    this.#colour && text ? `${MARK}[${CODES[style]}m${text}${MARK}[0m` : text;

  /** Users' and models' text passes through here, so control characters are shown, never obeyed. */
  write(text: string): void {
    this.#stream.write(visible(text).replaceAll(MARK, "\x1b"));
  }

  line(text = ""): void {
    this.write(`${text}\n`);
  }

  /** Paragraphs, with a blank line between. Empty ones are left out. */
  paragraphs(...texts: (string | undefined)[]): void {
    const shown = texts.filter(Boolean);
    if (shown.length > 0) this.line(shown.join("\n\n"));
  }

  clearLine(): void {
    if (this.live) this.#stream.write("\r\x1b[2K");
  }

  json(value: unknown, { readable = this.live } = {}): void {
    this.#stream.write(`${stringifyExactJson(value, readable ? 2 : undefined)}\n`);
  }
}

/** Control characters but tab and line feed, and the marks that reorder text. */
const UNSAFE = /[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069]/gu;

function visible(text: string): string {
  return text.replaceAll("\r\n", "\n").replace(UNSAFE, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : "\uFFFD";
  });
}

export const stdout = new Output(process.stdout);
export const stderr = new Output(process.stderr);

export function indent(text: string, by = "  "): string {
  return text.replace(/^(?=.)/gm, by);
}

/** Breaks a line of prose between words, if a person is watching. In a log it stays one line, to be searched. */
export function wrap(text: string, hanging = "  "): string {
  if (!stdout.live) return text;
  const widthOf = (styled: string): number => styled.replace(STYLED, "").length;
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const line = lines.at(-1);
    if (line === undefined) lines.push(word);
    else if (widthOf(`${line.slice(line.lastIndexOf("\n") + 1)} ${word}`) > stdout.columns - 3)
      lines.push(hanging + word);
    else lines[lines.length - 1] = `${line} ${word}`;
  }
  return lines.join("\n");
}
