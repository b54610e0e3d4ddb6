import type { Source } from "../../core/source.ts";
import abilities from "./abilities.md?raw";

/** Recognised by its keys alone, so that a file with a syntax error is still read, and gets that error. */
export function formatOf({ name, text }: Source): "suite" | "postman" | "openapi" | undefined {
  if (/\.(md|markdown|txt|rst)$/i.test(name)) return undefined;
  const isJson = /^\s*(\{|\/[/*])/.test(text);
  const has = (key: string, atTop = false): boolean =>
    new RegExp(isJson || !atTop ? `\\b${key}["']?\\s*:` : `^["']?${key}["']?\\s*:`, "m").test(text);
  if (isJson && has("item") && /schema\.(get)?postman\.com|"_postman_id"/.test(text)) return "postman";
  if (has(`(openapi|swagger)(?=["']?\\s*:\\s*["']?\\d)`, true) && has("(info|paths)", true)) return "openapi";
  return has("tests", true) && has("steps") && has("endpoint") ? "suite" : undefined;
}

/** What is known of this blueprint before it is loaded. */
export const apiTestIdentity = {
  kind: "api-test",
  summary:
    "A suite of tests for an HTTP API that already exists, made from its documentation or a description of it.",
  abilities,
  /** An OpenAPI description may as well be the design of a service, so it is taken only when asked. */
  recognises(source: Source, asked = false): boolean {
    const format = formatOf(source);
    return format !== undefined && (asked || format !== "openapi");
  },
};
