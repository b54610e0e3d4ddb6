import type { Source } from "../../../../core/source.ts";

const ENTITY =
  /^[ \t]*[\p{L}_][\p{L}\p{M}\p{Nd}_]*( was \S+)?\s?\{\s{0,200}(\/\/.*\s{1,200}){0,20}[\p{L}_][\p{L}\p{M}\p{Nd}_]*[ \t]*:[ \t]*["(\p{L}]/mu;
/** Prose may quote a spec, and GraphQL, Prisma and the like have braces too. */
const OPENING = /^(\s*\/\/.*\n)*\s*(service \S.*\n|roles \S|[\p{L}_][\p{L}\p{M}\p{Nd}_]*\s?\{)/u;
/** A field and a closing brace, for a spec whose every entity starts with a slip. */
const BROKEN = /^[ \t]+\w+: (string|text|int|decimal|boolean|date|datetime|email)\b[^;\n]*\n(.*\n){0,40}\}/m;

/** By its name, or for text that has none, by how it begins. It loads no parser. */
export function isMill({ name, text }: Source): boolean {
  if (/\.mill$/i.test(name)) return true;
  const head = text.slice(0, 4000);
  return !/\.(?!txt$)\w+$/i.test(name) && OPENING.test(head) && (ENTITY.test(head) || BROKEN.test(head));
}

/** The names of the files that a spec imports. */
export function importsOf(source: Source): string[] {
  const lines = isMill(source)
    ? source.text.matchAll(/^[ \t]*import[ \t]+["'](?:\.\/)?([^"'\n/\\]+\.mill)["']/gm)
    : [];
  return [...lines].map(([, name = ""]) => name);
}
