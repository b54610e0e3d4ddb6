import { posix } from "node:path";
import type { Source } from "../../../../core/source.ts";
import { schemaFormatOf } from "../format-of.ts";

export const IMPORT = /^import\s+["']([^"'\n]+)["'];?$/;
/** `@reference/fines.py::fine_for`, or a whole file. An email address or a decorator is neither. */
export const REFERENCE =
  /(?<![^\s(])@((?:[A-Za-z]:)?[^\s:@]*\/[^\s:]*\.\w+|(?:[A-Za-z]:)?[^\s:@]+(?=::))(?:::([\p{L}\p{Nd}_$]+(?:\.[\p{L}\p{Nd}_$]+)*))?/gu;

const isAbsolute = (path: string): boolean => /^([/~]|[A-Za-z]:)|\\/.test(path);

/** The name of the source that an import means. Nothing if it is outside the project. */
export function importedName(path: string, from: Source): string | undefined {
  const name = posix.join(posix.dirname(from.name), path.endsWith(".compose") ? path : `${path}.compose`);
  return isAbsolute(path) || name.startsWith("../") ? undefined : name;
}

/** Where a reference may be: beside its file, or from the project's folder. None if it goes up, or is hidden. */
export function referencedNames(path: string, from: Source): string[] {
  if (isAbsolute(path) || path.split("/").some((part) => part !== "." && part.startsWith("."))) return [];
  return [...new Set([posix.join(posix.dirname(from.name), path), posix.normalize(path)])];
}

/** The files that a Compose text imports or refers to, as paths from its own folder. */
export function filesNamedIn(source: Source): string[] {
  if (schemaFormatOf(source) !== "compose") return [];
  const names = linesOf(source).flatMap(({ text }) => {
    const path = IMPORT.exec(text)?.[1];
    if (path) return importedName(path, source) ?? [];
    return [...text.matchAll(REFERENCE)].flatMap(([, file = ""]) => referencedNames(file, source));
  });
  return names.map((name) => `./${posix.relative(`/${posix.dirname(source.name)}`, `/${name}`)}`);
}

/** Each line that says something, without its comment. In a bullet's prose, `//` and `#` are only text. */
export function linesOf({ text: whole }: Source): { text: string; offset: number }[] {
  const blanked = whole.replace(/^[ \t]*\/\*[\s\S]*?(\*\/|$(?![\s\S]))/gm, (comment) =>
    comment.replace(/[^\n]/g, " "),
  );
  return [...blanked.matchAll(/\S.*/g)].flatMap(({ 0: line, index: offset }) => {
    const code = /^[-*] /.test(line) ? line : line.replace(/("[^"]*")|(?<!\S)(\/\/|#).*/g, "$1");
    return code.trim() === "" ? [] : [{ text: code.trim(), offset }];
  });
}
