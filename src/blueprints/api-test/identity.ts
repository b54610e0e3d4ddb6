import type { Source } from "../../core/source.ts";
import { isOpenApi } from "../../tools/openapi/is-openapi.ts";
import abilities from "./abilities.md?raw";

/** Recognised by its keys alone, so that a file with a syntax error is still read, and gets that error. */
export function formatOf(
  { name, text }: Source,
  asked = false,
): "suite" | "postman" | "environment" | "openapi" | undefined {
  if (/\.(md|markdown|txt|rst)$/i.test(name)) return undefined;
  const isJson = /^\s*(\{|\/[/*])/.test(text);
  const has = (key: string, atTop = false): boolean =>
    new RegExp(isJson || !atTop ? `\\b${key}["']?\\s*:` : `^["']?${key}["']?\\s*:`, "m").test(text);
  if (isJson && has("item") && /schema\.(get)?postman\.com|"_postman_id"/.test(text)) return "postman";
  if (isJson && (/postman_(environment|globals)\.json$/i.test(name) || has("_postman_variable_scope")))
    return "environment";
  if (isOpenApi({ name, text })) return "openapi";
  if (has("tests", true) && has("steps") && has("endpoint")) return "suite";
  // Half written, or with one of those keys misspelt.
  const signs = [
    has("tests", true),
    has("steps"),
    has("endpoint"),
    /\bmethod["']?\s*:\s*["']?(GET|POST|PUT|PATCH|DELETE)\b/.test(text),
  ];
  const isData = isJson || /\.ya?ml$/i.test(name);
  const isSaidToBe = asked || /(^|[/.])suite\.(json|ya?ml)$/i.test(name);
  return signs.filter(Boolean).length >= (isData && isSaidToBe && (signs[0] || signs[1]) ? 1 : 3) &&
    (isData || signs[0])
    ? "suite"
    : undefined;
}

/** What is known of this blueprint before it is loaded. */
export const apiTestIdentity = {
  kind: "api-test",
  summary:
    "A suite of tests for an HTTP API that already exists, made from its documentation or a description of it.",
  abilities,
  /** An OpenAPI description may as well be the design of a service, so it is taken only when asked. */
  recognises(source: Source, asked = false): boolean {
    const format = formatOf(source, asked);
    return format !== undefined && (asked || format !== "openapi");
  },
};
