import { misspelling } from "../../core/closest.ts";
import type { Diagnostic } from "../../core/diagnostic.ts";
import { asList, asRecord } from "../document/members.ts";
import { ANNOTATIONS, KEYWORDS, mapSchema, modernise } from "./json-schema.ts";
import { problems } from "./problems.ts";

const KNOWN = [...KEYWORDS.keys(), ...ANNOTATIONS];
const COMPOSED = ["allOf", "anyOf", "oneOf", "$ref", "patternProperties", "additionalProperties"];

/** YAML reads `{ minimum 1 }` as one key. */
function lacksColon(key: string): string | undefined {
  const [, keyword = "", value] = /^(\w+)(?: +|:)(.+)/.exec(key) ?? [];
  return KNOWN.includes(keyword) ? `${keyword}: ${value}` : undefined;
}

/** JSON Schema passes over what it does not know, so a slip would drop a constraint without a word. */
export function checkKeywords(
  given: unknown,
  report: (problem: Diagnostic, path: PropertyKey[]) => void,
): void {
  mapSchema(asRecord(given), (schema, path) => {
    for (const [keyword, value] of Object.entries(modernise(schema))) {
      const meant = KNOWN.includes(keyword)
        ? undefined
        : (misspelling(keyword, KNOWN) ?? lacksColon(keyword));
      if (meant) report(problems.misspeltKeyword(keyword, meant), [...path, keyword]);
      else if (KEYWORDS.get(keyword)?.(value) === false)
        report(problems.badKeyword(keyword), [...path, keyword]);
    }
    // Below `allOf` and its like, the members may be declared by another part.
    const isWhole = schema.properties && !COMPOSED.some((one) => schema[one] || path.at(-2) === one);
    for (const name of isWhole ? asList(schema.required).map(String) : [])
      if (!Object.hasOwn(asRecord(schema.properties), name))
        report(problems.unknownRequired(name), [...path, "required"]);
    return schema;
  });
}
