import { isIn } from "./comparison.ts";
import { spend } from "./meter.ts";
import { asInteger, asList, asNumber, asText, expected, isRecord, nameOf, orNull } from "./values.ts";

export const toText = orNull(
  (value) =>
    nameOf(typeof value === "number" ? asNumber(value) : value) ??
    expected("text, a number or a boolean", value),
);

/** Nulls are left out. */
export function join(parts: unknown, separator: unknown = ""): string {
  const between = asText(separator);
  const items = asList(parts);
  spend(items.length * (1 + (between.length >> 3)));
  return items
    .map((part) => toText(part))
    .filter((part) => part !== null)
    .join(between);
}

export function concat(...parts: unknown[]): string {
  return join(parts);
}

export const lower = orNull((value) => asText(value).toLowerCase());

export const upper = orNull((value) => asText(value).toUpperCase());

export const trim = orNull((value) => asText(value).trim());

/** Code points, so that nothing is cut in half. */
export function charactersOf(value: unknown): string[] {
  const whole = asText(value);
  spend(whole.length);
  return [...whole];
}

/** Characters of a text, items of a list or members of an object. Null has none. */
export function lengthOf(value: unknown): number {
  if (typeof value === "string") return charactersOf(value).length;
  if (value === null || Array.isArray(value)) return asList(value).length;
  const { length } = isRecord(value) ? Object.keys(value) : expected("text, a list or an object", value);
  spend(4 * length);
  return length;
}

/** The two texts of a search, which at worst compares every character of one with every one of the other. */
function searched(value: unknown, part: unknown): [string, string] {
  const [whole, sought] = [asText(value), asText(part)];
  spend(Math.floor((whole.length * sought.length) / 256));
  return [whole, sought];
}

export function contains(value: unknown, part: unknown): boolean {
  if (value === null || Array.isArray(value)) return isIn(part, value);
  const [whole, sought] = searched(value, part);
  return whole.includes(sought);
}

export function startsWith(value: unknown, part: unknown): boolean {
  return value !== null && asText(value).startsWith(asText(part));
}

export function endsWith(value: unknown, part: unknown): boolean {
  return value !== null && asText(value).endsWith(asText(part));
}

export const split = orNull((value, separator: unknown) => {
  const [whole, between] = searched(value, separator);
  if (whole === "" || between === "") return charactersOf(whole);
  spend(whole.length);
  return whole.split(between);
});

export const replace = orNull((value, find: unknown, replacement: unknown) =>
  join(split(asText(value), find), replacement),
);

/** Of a text or a list. A negative position counts from the end. */
export const slice = orNull((value, start: unknown = 0, end: unknown = null) => {
  const [from, to] = [asInteger(start), end === null ? undefined : asInteger(end)];
  if (!Array.isArray(value)) return charactersOf(value).slice(from, to).join("");
  const part: unknown[] = value.slice(from, to);
  spend(part.length);
  return part;
});

function padding(value: string, width: unknown, fill: unknown): string {
  if (charactersOf(fill).length !== 1) return expected("one character", fill);
  const missing = Math.max(0, asInteger(width) - charactersOf(value).length);
  spend(missing);
  return asText(fill).repeat(missing);
}

export const padStart = orNull((value, width: unknown, fill: unknown = " ") => {
  const written = concat(value);
  return padding(written, width, fill) + written;
});

export const padEnd = orNull((value, width: unknown, fill: unknown = " ") => {
  const written = concat(value);
  return written + padding(written, width, fill);
});
