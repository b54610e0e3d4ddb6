import type { Diagnostic } from "../../../core/diagnostic.ts";
import type { Source } from "../../../core/source.ts";

const HEAD = /^[ \t]*(?:(?:fragment\s+)?(\p{L}[\p{L}\d_]*)\s*:(?!:)|mode\s+\w+\s*;)/gmu;

/** The source with any token for the body of each rule that has a syntax error, and every line in its place. */
export function stubBrokenRules(source: Source, errors: Diagnostic[]): Source {
  const { text } = source;
  let offset = 0;
  const lineStarts = text.split("\n").map((line) => {
    offset += line.length + 1;
    return offset - line.length - 1;
  });
  const places = errors.map(({ line = 1, column = 1 }) => (lineStarts[line - 1] ?? 0) + column - 1);
  const heads = [...text.matchAll(HEAD)];
  const parts = heads.map((head, index) => {
    const [from, next] = [head.index + head[0].length, heads[index + 1]];
    const body = text.slice(from, next?.index);
    // A missing semicolon is noticed at the next rule's colon.
    const to = next ? next.index + next[0].length : Infinity;
    const isBroken = head[1] !== undefined && places.some((place) => place >= from && place < to);
    return head[0] + (isBroken ? ` . ;${body.replace(/[^\n]/g, "")}` : body);
  });
  return { ...source, text: text.slice(0, heads[0]?.index) + parts.join("") };
}
