import { isRecord, memberOf } from "../../document/members.ts";
import { toText } from "./json.ts";
import { numberNamed, plainCopy } from "./numbers.ts";
import { UnsetError } from "./step-error.ts";

export type Variables = Map<string, unknown>;

const REFERENCE = /\\\{\{|\{\{([^{}]*)\}\}/g;
const WHOLE = /^\{\{([^{}]*)\}\}$/;

function letters(length: number): string {
  return String.fromCharCode(
    ...crypto.getRandomValues(new Uint8Array(length)).map((byte) => 97 + (byte % 26)),
  );
}

/** Each use gives a new value. */
export const GENERATED = new Map<string, () => string | number>([
  ["$uuid", () => crypto.randomUUID()],
  ["$unique", () => letters(10)],
  ["$email", () => `${letters(10)}@example.com`],
  ["$randomInt", () => 1 + Math.floor(Math.random() * 999_999_999)],
  ["$timestamp", () => Math.floor(Date.now() / 1000)],
  ["$now", () => new Date().toISOString()],
  ["$today", () => new Date().toISOString().slice(0, 10)],
]);

/** The variable that a reference reads: `user` for `user.id`, unless there is one with the whole name. */
export function rootOf(reference: string, defined: { has(name: string): boolean }): string {
  return defined.has(reference) ? reference : (reference.split(".")[0] ?? "");
}

export function lookUp(reference: string, variables: Variables): unknown {
  const root = rootOf(reference, variables);
  if (!variables.has(root)) return GENERATED.get(reference)?.() ?? numberNamed(reference);
  const below = reference.slice(root.length).split(".").slice(1);
  return below.reduce(memberOf, variables.get(root));
}

function need(reference: string, variables: Variables): unknown {
  const value = lookUp(reference.trim(), variables);
  if (value === undefined) throw new UnsetError(reference.trim());
  return value;
}

/** Puts the variables into a text, each as `encode` writes it. What is put in is never searched for more. */
export function fillText(
  text: string,
  variables: Variables,
  encode: (value: unknown, offset: number) => string = toText,
): string {
  if (!text.includes("{{")) return text;
  return text.replace(REFERENCE, (_, reference: string | undefined, offset: number) =>
    reference === undefined ? "{{" : encode(need(reference, variables), offset),
  );
}

/** Puts the variables into a JSON value. A string that is only a reference takes the variable's type. */
export function fill(value: unknown, variables: Variables): unknown {
  if (Array.isArray(value)) return value.map((item) => fill(item, variables));
  if (isRecord(value)) {
    const members = Object.entries(value);
    return Object.fromEntries(members.map(([key, one]) => [fillText(key, variables), fill(one, variables)]));
  }
  if (typeof value !== "string") return value;
  const whole = WHOLE.exec(value)?.[1];
  return whole === undefined ? fillText(value, variables) : need(whole, variables);
}

export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** A regular expression in which each variable stands for its own text. */
export function fillPattern(pattern: string, variables: Variables): RegExp {
  const source = fillText(pattern, variables, (value) => escapePattern(toText(value)));
  return new RegExp(source, /\\[pP]\{/.test(source) ? "u" : "");
}

/** Every reference in a value, with the path of the string that holds it. */
export function referencesIn(
  value: unknown,
  path: PropertyKey[] = [],
): { name: string; path: PropertyKey[] }[] {
  if (typeof value === "string") {
    const found = value.includes("{{") ? [...value.matchAll(REFERENCE)] : [];
    return found.flatMap(([, name]) =>
      name === undefined || numberNamed(name.trim()) ? [] : [{ name: name.trim(), path }],
    );
  }
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, member]) => {
    const below = [...path, Array.isArray(value) ? Number(key) : key];
    return [...referencesIn(key, below), ...referencesIn(member, below)];
  });
}

/** A value from elsewhere, written so that its double braces stay text. */
export function literal(value: unknown): unknown {
  return plainCopy(value, (json) => json.replaceAll("{{", "\\\\{{"));
}
