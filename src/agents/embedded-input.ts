import type { Source } from "../core/source.ts";

const FENCE = /^ {0,3}(```+|~~~+)[ \t]*([\w-]*)/;
const HEADING = /^#{1,6} /;
/** A heading of more words than this may say something that the code does not. */
const MAX_TITLE_WORDS = 4;
const EXTENSION_OF_TAG: [tag: RegExp, extension: string][] = [
  [/^(\w*sql|sqlite|postgres|ddl)$/, "sql"],
  [/^(antlr4?|g4)$/, "g4"],
  [/^(prisma|jdl|mill|json|ya?ml)$/, "$&"],
];

export interface Embedded {
  /** With blank lines in place of all else, so that places hold. */
  source: Source;
  /** The numbers of the lines of prose that were taken out. */
  prose: number[];
}

/** Whether a line reads as a part of a sentence. */
export function isProse(line: string): boolean {
  const isWords = /(?:^|\s)(?:\p{L}[\p{Ll}']*,? ){3}\p{L}/u.test(line);
  return isWords && /\b(?:the|an?|should|must|please|with|for|that|to|of|is|are|also)\b/i.test(line);
}

/** What may be structured input within a text: its fenced code, or else what follows its first lines. */
export function embeddedIn(given: Source, maxProse: number): Embedded[] {
  if (/\.(?!(md|markdown|txt)$)\w+$/i.test(given.name) || given.picture) return [];
  const lines = given.text.split("\n");
  const { code, outside, tags } = fenced(lines);
  const keeping = (isKept: (at: number) => boolean, extension: string): Source => ({
    name: `${given.name.replace(/\.\w+$/, "")}.${extension}`,
    path: given.path ?? given.name,
    text: lines.map((line, at) => (isKept(at) ? line : "")).join("\n"),
  });
  const isTitle = (line = ""): boolean =>
    HEADING.test(line) && line.trim().split(/\s+/).length <= MAX_TITLE_WORDS + 1;
  if (code.size > 0) {
    const prose = outside.filter((at) => !isTitle(lines[at])).map((at) => at + 1);
    const [extension = "txt", ...others] = new Set(tags.map(extensionOf));
    if (prose.length > maxProse || others.length > 0) return [];
    return [{ source: keeping((at) => code.has(at), extension), prose }];
  }
  return outside.slice(1, maxProse + 1).map((start, index) => ({
    source: keeping((at) => at >= start, "txt"),
    prose: outside.slice(0, index + 1).map((at) => at + 1),
  }));
}

/** The indexes of the lines within fences, and of those outside that are not blank. */
function fenced(lines: string[]): { code: Set<number>; outside: number[]; tags: string[] } {
  const [code, outside, tags] = [new Set<number>(), [] as number[], [] as string[]];
  let opener: string | undefined;
  for (const [at, line] of lines.entries()) {
    const [, fence, tag = ""] = FENCE.exec(line) ?? [];
    if (opener !== undefined) {
      if (fence?.startsWith(opener)) opener = undefined;
      else code.add(at);
    } else if (fence) {
      opener = fence;
      tags.push(tag.toLowerCase());
    } else if (line.trim() !== "") outside.push(at);
  }
  return { code, outside, tags };
}

function extensionOf(tag: string): string {
  const found = EXTENSION_OF_TAG.find(([pattern]) => pattern.test(tag));
  return found ? tag.replace(...found) : "txt";
}
