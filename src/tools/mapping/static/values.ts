import { ExactNumber } from "../../../core/exact-number.ts";
import { spend } from "./meter.ts";

/** An operation was given a value that it cannot work with. */
export class ValueError extends Error {
  override readonly name = "ValueError";
}

export function expected(what: string, value: unknown): never {
  throw new ValueError(`Expected ${what}, but got ${preview(value)}.`);
}

/** The start of a value, however large it is. */
export function preview(value: unknown, depth = 0): string {
  if (value instanceof ExactNumber) return String(value).slice(0, 60);
  if (typeof value === "string") return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value ?? null);
  const isList = Array.isArray(value);
  const members = isList ? [...value.slice(0, 5).entries()] : Object.entries(value);
  const shown = members
    .slice(0, depth > 1 ? 0 : 4)
    .map(([key, inner]) => (isList ? "" : `${preview(key)}: `) + preview(inner, depth + 1));
  if (members.length > shown.length) shown.push("…");
  return isList ? `[${shown.join(", ")}]` : `{${shown.join(", ")}}`;
}

export type OrNull<Given, Result> = [Given] extends [NonNullable<unknown>] ? Result : Result | null;

/** Makes a function give null when its first argument is null. */
export function orNull<Rest extends unknown[], Result>(convert: (value: unknown, ...rest: Rest) => Result) {
  return <Given>(value: Given, ...rest: Rest) =>
    (value === null || value === undefined ? null : convert(value, ...rest)) as OrNull<Given, Result>;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  if (value instanceof ExactNumber) return false;
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export type ItemOf<List> = unknown extends List
  ? unknown
  : List extends readonly (infer Item)[]
    ? Item
    : never;

/** Null counts as an empty list. */
export function asList<List>(value: List): ItemOf<List>[] {
  if (Array.isArray(value)) return value;
  return value === null || value === undefined ? [] : expected("a list", value);
}

export function asText(value: unknown): string {
  if (typeof value !== "string") return expected("text", value);
  spend(value.length >> 3);
  return value;
}

export function asNumber(value: unknown): number {
  return typeof value === "number" && Number.isFinite(value) ? value : expected("a number", value);
}

export function asInteger(value: unknown): number {
  return typeof value === "number" && Number.isSafeInteger(value) ? value : expected("a whole number", value);
}

export function asChoice<Choice extends string>(value: unknown, choices: readonly Choice[]): Choice {
  return choices.find((choice) => choice === value) ?? expected(`one of ${choices.join(", ")}`, value);
}

/** A text, number or boolean as a member's name. Nothing else names a member. */
export function nameOf(key: unknown): string | undefined {
  if (typeof key === "string") return asText(key);
  if (key instanceof ExactNumber) return asText(String(key));
  return typeof key === "number" || typeof key === "boolean" ? String(key) : undefined;
}

type MemberOf<From, Key> = unknown extends From
  ? unknown
  : From extends readonly (infer Item)[]
    ? Item | null
    : From extends object
      ? Key extends keyof From
        ? Exclude<From[Key], undefined> | null
        : string extends keyof From
          ? From[keyof From] | null
          : unknown
      : null;

type Below<From, Keys> = Keys extends [infer Key, ...infer Rest] ? Below<MemberOf<From, Key>, Rest> : From;

/** An own member or an element, level by level, else null. Never anything inherited. */
export function get<From, const Keys extends unknown[]>(from: From, ...keys: Keys): Below<From, Keys> {
  let value: unknown = from;
  for (const key of keys) {
    const name = nameOf(key);
    if (Array.isArray(value) && name !== "length") value = ownValue(value, name);
    else value = isRecord(value) ? ownValue(value, name) : null;
  }
  return value as Below<From, Keys>;
}

export function ownValue(from: object, name: string | undefined): unknown {
  return name !== undefined && Object.hasOwn(from, name) ? (Reflect.get(from, name) ?? null) : null;
}

/** Sets a member. Plain assignment would take `__proto__` for the prototype. */
export function setMember<Value>(target: Record<string, Value>, name: string, value: Value): void {
  if (!(name in Object.prototype)) target[name] = value;
  else Object.defineProperty(target, name, { value, enumerable: true, writable: true, configurable: true });
}

/** The case that a value names, else null. */
export function caseOf<const Cases extends object>(value: unknown, cases: Cases): Cases[keyof Cases] | null {
  return ownValue(cases, nameOf(value)) as Cases[keyof Cases] | null;
}

/** The same, where only the case that is chosen may be worked out. */
export function choose<Cases extends Record<string, () => unknown>, Otherwise>(
  value: unknown,
  cases: Cases,
  otherwise: () => Otherwise,
): ReturnType<Cases[keyof Cases]> | Otherwise {
  return (caseOf(value, cases) ?? otherwise)() as ReturnType<Cases[keyof Cases]> | Otherwise;
}
