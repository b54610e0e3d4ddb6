import type { Source } from "../../core/source.ts";

/** By its keys alone, so that a description with a fault is still read, and gets that error. It parses nothing. */
export function isOpenApi({ name, text }: Source): boolean {
  const isJson = /^\s*(\{|\/[/*])/.test(text);
  const has = (key: string, value = ""): boolean =>
    new RegExp(`${isJson ? "\\b" : `^["']?`}${key}["']?\\s*:\\s*${value}`, "m").test(text);
  const hasVersion = has("(openapi|swagger)", `["']?\\d`);
  if (hasVersion && has("(info|paths|components)")) return true;
  const lacksOnlyVersion = has("info") && has("paths", `(\\{\\s*)?(\\}|["']?/)`);
  return lacksOnlyVersion || (hasVersion && !isJson && /\.ya?ml$/i.test(name));
}
