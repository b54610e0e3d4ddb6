import type { Diagnostic, Place } from "./diagnostic.ts";

/** A document that the user gave: decoded, with `\n` line ends. */
export interface Source {
  /** Its file name, or its path within the folder that was given. Never absolute, so it may be emitted. */
  name: string;
  text: string;
  /** Where it was read from, as the user wrote it. Diagnostics about `name` are shown with this. */
  path?: string;
  /** Set if it is a picture. Then `text` only stands for it. */
  picture?: Picture;
}

export interface Picture {
  mediaType: string;
  base64: string;
  /** Its absolute path, for a host that answers in a model's place. */
  file: string;
}

/** An example of what the built thing must accept or reject. Its text is exact, line ends included. */
export interface Sample extends Source {
  expect: "accept" | "reject";
  /** What it must give, if the user paired it with that: `--example in=out`. */
  output?: Source;
  /** The analyst found it in the request, so it may be any kind of example, or a part of one. */
  quoted?: boolean;
}

const MAX_EXCERPT_LENGTH = 2000;

/** The place of a line and a column, both from 1, with that line's text. */
export function placeAt(source: Source, line: number, column: number): Place {
  const excerpt = source.text.split("\n", line)[line - 1]?.replace(/\r$/, "");
  const shown = excerpt !== undefined && excerpt.length <= MAX_EXCERPT_LENGTH;
  return { file: source.name, line, column, ...(shown ? { excerpt } : {}) };
}

/** The place of an index into the source's text. */
export function placeOf(source: Source, offset: number): Place {
  const lines = source.text.slice(0, offset).split("\n");
  return placeAt(source, lines.length, [...(lines.at(-1) ?? "")].length + 1);
}

/** Text that was passed in as a string, made to read like a decoded file. */
export function normaliseText(text: string): string {
  return text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
}

/** Diagnostics with each source called what the user called it. */
export function withPaths(diagnostics: Diagnostic[], sources: Source[]): Diagnostic[] {
  return diagnostics.map((diagnostic) => {
    const { file } = diagnostic;
    const source =
      sources.find(({ name }) => name === file) ?? sources.find(({ name }) => name.endsWith(`/${file}`));
    return source?.path ? { ...diagnostic, file: source.path } : diagnostic;
  });
}
