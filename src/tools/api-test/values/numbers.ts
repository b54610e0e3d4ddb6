import { longNumbersIn, parseWith, respeltNumbersIn, stringifyExactJson } from "../../../core/exact-json.ts";
import { ExactNumber } from "../../../core/exact-number.ts";
import { isRecord } from "../../document/members.ts";

// A suite is plain JSON, so it holds a number that JavaScript would change as the reference `{{$number 1.10}}`.
const REFERENCE = /^\$number ([+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|0x[\da-fA-F]+|0o[0-7]+)$/;

export function numberTemplate(written: string): string {
  return `{{$number ${written}}}`;
}

/** The number that a reference spells out, if it is of that kind. */
export function numberNamed(reference: string): ExactNumber | undefined {
  const written = REFERENCE.exec(reference)?.[1];
  return written === undefined ? undefined : new ExactNumber(written);
}

/** JSON text as a part of a suite. */
export function parseForSuite(json: string): unknown {
  return parseWith(json, respeltNumbersIn(json), numberTemplate);
}

/** A copy as plain JSON. `change` may rewrite its text. */
export function plainCopy(value: unknown, change = (json: string): string => json): unknown {
  const json = change(stringifyExactJson(value));
  return parseWith(json, longNumbersIn(json), numberTemplate);
}

/** A copy with its numbers in place of their references, for the parts of a suite in which nothing else is filled in. */
export function withNumbers(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withNumbers);
  if (isRecord(value) && !("toJSON" in value && typeof value.toJSON === "function"))
    return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, withNumbers(one)]));
  const isWhole = typeof value === "string" && value.startsWith("{{") && value.endsWith("}}");
  return (isWhole && numberNamed(value.slice(2, -2))) || value;
}
