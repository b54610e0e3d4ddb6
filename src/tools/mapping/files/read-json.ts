import type { Diagnostic } from "../../../core/diagnostic.ts";
import { longNumbersIn, parseExactJson } from "../../../core/exact-json.ts";
import { exactly } from "../../../core/exact-number.ts";
import { placeOf, type Source } from "../../../core/source.ts";
import { parseJson } from "../../document/parse-json.ts";
import { problems } from "../program/problems.ts";

/**
 * Data as JSON, with every digit of its numbers. The slower reader runs only when the quick one fails: it allows
 * comments, and names the place.
 */
export function readJson(source: Source): unknown {
  try {
    return parseExactJson(source.text);
  } catch {
    return parseJson(source, { readNumber: exactly }).value;
  }
}

/** A warning for the first number in JSON text that the program which hosts a mapping is likely to round. */
export function roundedByHosts(source: Source): Diagnostic[] {
  return longNumbersIn(source.text)
    .slice(0, 1)
    .map(({ written, offset }) => ({
      ...problems.inexactInteger(written.slice(0, 60)),
      ...placeOf(source, offset),
    }));
}
