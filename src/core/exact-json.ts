import { type Diagnostic, defineDiagnostics } from "./diagnostic.ts";
import { ExactNumber, losesDigits, rawNumbers } from "./exact-number.ts";
import { placeOf, type Source } from "./source.ts";

/** A number of at most 15 digits, with an exponent of at most two, always comes back as it was. */
const MAY_BE_LONG = /\d[\d.]{15}|\d[eE][+-]?\d{3}/;
const LONG = /-?\d(?:[\d.]{15,}(?:[eE][+-]?\d+)?|[\d.]{0,14}[eE][+-]?\d{3,})/g;
const ANY = /-?\d[\d.]*(?:[eE][+-]?\d+)?/g;
const MARK = `\uE000${Math.random().toString(36).slice(2)}`;
const MARKED = new RegExp(`"${MARK}([^"]+)"`, "g");

export interface WrittenNumber {
  written: string;
  offset: number;
}

/** The numbers in JSON text that `JSON.parse` would round. */
export function longNumbersIn(json: string): WrittenNumber[] {
  return MAY_BE_LONG.test(json) ? numbersIn(json, LONG, losesDigits) : [];
}

/** The numbers in JSON text that would be written back in any other way, as `1.10` would. */
export function respeltNumbersIn(json: string): WrittenNumber[] {
  return numbersIn(json, ANY, (written) => String(Number(written)) !== written);
}

function numbersIn(json: string, pattern: RegExp, counts: (written: string) => boolean): WrittenNumber[] {
  const found: WrittenNumber[] = [];
  let [at, isQuoted] = [0, false];
  for (const { 0: written, index: offset } of json.matchAll(pattern)) {
    if (!counts(written)) continue;
    for (; at < offset; at++) {
      if (json[at] === "\\") at++;
      else if (json[at] === '"') isQuoted = !isQuoted;
    }
    if (!isQuoted) found.push({ written, offset });
  }
  return found;
}

/** `JSON.parse`, with each of these numbers read by `read`. */
export function parseWith(
  json: string,
  numbers: WrittenNumber[],
  read: (written: string) => unknown,
): unknown {
  // This comes first in any case, as a number in quotes could make a key of what is none.
  const plain: unknown = JSON.parse(json);
  if (numbers.length === 0) return plain;
  let [marked, from] = ["", 0];
  for (const { written, offset } of numbers) {
    marked += `${json.slice(from, offset)}"${MARK}${written}"`;
    from = offset + written.length;
  }
  const root: unknown[] = [JSON.parse(marked + json.slice(from))];
  // A reviver would be slower, and would overflow the stack on what `JSON.parse` alone can read.
  const holders: object[] = [root];
  for (const holder of holders) {
    for (const [key, value] of Object.entries(holder)) {
      if (typeof value === "object" && value !== null) holders.push(value);
      else if (typeof value === "string" && value.startsWith(MARK))
        Reflect.set(holder, key, read(value.slice(MARK.length)));
    }
  }
  return root[0];
}

/**
 * Like `JSON.parse`, but a number that JavaScript would round, as it does many ids, keeps its digits. It is then an
 * object with no members, whose `toString` gives them.
 */
export function parseExactJson(json: string): unknown {
  return parseWith(json, longNumbersIn(json), (written) => new ExactNumber(written));
}

/** Like `JSON.stringify`, and it writes a long number from `parseExactJson`, or a bigint, with all its digits. */
export function stringifyExactJson(value: unknown, indent?: number): string {
  const { mark, count } = rawNumbers;
  rawNumbers.mark = MARK;
  try {
    const json = withBigints(value, indent);
    return rawNumbers.count === count ? json : json.replace(MARKED, "$1");
  } finally {
    Object.assign(rawNumbers, { mark, count });
  }
}

/** A replacer makes writing several times slower, so it is used only once it is known to be needed. */
function withBigints(value: unknown, indent: number | undefined): string {
  try {
    return JSON.stringify(value, null, indent);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    const marking = (_: string, one: unknown) =>
      typeof one === "bigint" ? rawNumbers.marked(`${one}`) : one;
    return JSON.stringify(value, marking, indent);
  }
}

export const numberProblems = defineDiagnostics("document", {
  longNumber: {
    severity: "error",
    message: (written: string) =>
      `The number ${written.slice(0, 60)} has more digits than can be kept here, and would become ${Number(written)}.`,
    hint: "Write it in quotes, or with at most 15 digits.",
  },
});

/** For a reader that has no way to keep a long number: an error at the first one in JSON text. */
export function longNumberFault(source: Source): Diagnostic | undefined {
  const [first] = longNumbersIn(source.text);
  return first && { ...numberProblems.longNumber(first.written), ...placeOf(source, first.offset) };
}
