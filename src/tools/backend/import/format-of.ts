import { misspelling } from "../../../core/closest.ts";
import type { Source } from "../../../core/source.ts";
import { isDdd } from "../../ddd/is-ddd.ts";
import { isOpenApi } from "../../openapi/is-openapi.ts";

export type Format = "sql" | "prisma" | "jdl" | "openapi" | "ddd" | "compose";

const BY_EXTENSION = new Map<string, Format>([
  ["sql", "sql"],
  ["ddl", "sql"],
  ["pgsql", "sql"],
  ["psql", "sql"],
  ["mysql", "sql"],
  ["prisma", "prisma"],
  ["jdl", "jdl"],
  ["jh", "jdl"],
  ["compose", "compose"],
]);

/** How a text with no telling name begins, and what it holds. Prose may quote a schema, but does not open with one. */
const BY_CONTENT: [Format, opening: RegExp, body: RegExp][] = [
  [
    "sql",
    /^(create (table (if not exists )?\S+\s*(\(|\n\s+\w+ (int|serial|uuid|bigint))|(or replace|type|extension|schema|database|sequence|domain|function)\b[^\n]*[;(]\s*$)|(set|drop|begin|pragma|use|start|select)\b[^\n]*;|\\\w|;)/im,
    /\bcreate\s+(\w+\s+)?table\s+(if not exists\s+)?\S+\s*(\(|\n\s+\w+ (int|serial|uuid|bigint))/i,
  ],
  ["prisma", /^(model|datasource|generator|enum) \w+ \{/, /^model \w+ \{\s+(\/\/.*\s+)*\w+ +[A-Z]/m],
  ["jdl", /^(application|(entity|enum|relationship) \w+)\s*[{(]/, /^\s*entity [A-Z]\w*/m],
  ["compose", /^(model \w+:\s|import ")/, /^model \w+:[ \t]*\n\s+\w+\??:/m],
];
const OPENING_WORDS = ["create", "model", "datasource", "generator", "enum", "entity", "application"];
const COMMENTS = /^(?:\s+|(?:--|\/\/|#).*|\/\*[\s\S]*?\*\/)*/;

/** The schema format of a source, by its name or its first words. It loads no reader. */
export function schemaFormatOf({ name, text }: Source): Format | undefined {
  const extension = /\.(\w+)$/.exec(name)?.[1]?.toLowerCase() ?? "";
  const named = BY_EXTENSION.get(extension);
  if (named || !/^(|txt|dump|jsonc?|ya?ml)$/.test(extension)) return named;
  const isJson = /^\s*\{/.test(text);
  const has = (key: string): boolean =>
    new RegExp(isJson ? `"${key}"\\s*:` : `^["']?${key}["']?\\s*:`, "m").test(text);
  // A test suite may expect the start of a description in an answer.
  if (/"tests"\s*:\s*\[\s*\{/.test(text) && has("steps") && has("endpoint")) return undefined;
  if (isOpenApi({ name, text })) return "openapi";
  if (isDdd({ name, text })) return "ddd";
  if (/^(jsonc?|ya?ml)$/.test(extension)) return undefined;
  const blank = COMMENTS.exec(text.slice(0, 20_000))?.[0].length ?? 0;
  const meant = corrected(text.slice(blank));
  return BY_CONTENT.find(
    ([, opening, body]) => meant.slice(0, 300).search(opening) === 0 && body.test(meant),
  )?.[0];
}

/** With a slip in its first two words mended, so that the reader gets to point at it. */
function corrected(text: string): string {
  const mend = (word: string, keywords: string[]): string =>
    /^(creat(es|ed)|models|tables)$/i.test(word) ? word : (misspelling(word, keywords) ?? word);
  return text.replace(/^([A-Za-z]+)( +)([A-Za-z]+)/, (_, first: string, gap: string, second: string) => {
    const verb =
      /^[A-Z][a-z]/.test(first) && !/^(t|T[A-Z])/.test(second) ? first : mend(first, OPENING_WORDS);
    return verb + gap + (verb.toLowerCase() === "create" ? mend(second, ["table"]) : second);
  });
}
