import type { Diagnostic } from "../../../core/diagnostic.ts";
import { placeOf, type Source } from "../../../core/source.ts";
import { parseJson } from "../../document/parse-json.ts";
import { problems } from "../program/problems.ts";

/** Data as JSON. The slower reader runs only when the quick one fails: it allows comments, and names the place. */
export function readJson(source: Source): unknown {
  try {
    return JSON.parse(source.text);
  } catch {
    return parseJson(source).value;
  }
}

/** A warning for each of the first few integers in JSON text that a number cannot hold. */
export function inexactIntegers(source: Source, most = 5): Diagnostic[] {
  const { text } = source;
  const found: Diagnostic[] = [];
  if (!/\d{16}/.test(text)) return found;
  let isQuoted = false;
  for (const { 0: token, index } of text.matchAll(/\\.|"|-?\d[\d.eE+-]*/g)) {
    if (token === '"') isQuoted = !isQuoted;
    if (isQuoted || !/^-?\d{16,}$/.test(token) || Number.isSafeInteger(Number(token))) continue;
    if (String(Number(token)) === token) continue;
    found.push({ ...problems.inexactInteger(token.slice(0, 60), Number(token)), ...placeOf(source, index) });
    if (found.length >= most) break;
  }
  return found;
}
