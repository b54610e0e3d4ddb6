import { capitalised } from "../../../core/capitalised.ts";
import { ExactNumber } from "../../../core/exact-number.ts";
import { SpecmillError } from "../../../core/specmill-error.ts";
import { stringLiteral } from "../../code/string-literal.ts";
import type { ValueType } from "../program/functions.ts";
import { problems } from "../program/problems.ts";
import type { Json } from "../program/program.ts";

/** How tightly an expression binds. */
export const BINDING = { choice: 1, logic: 2, comparison: 3, prefix: 4, atom: 5 } as const;

/** A TypeScript expression, with what is known of its value. */
export interface Code {
  text: string;
  binding: number;
  kind: "string" | "number" | "boolean" | "list" | "unknown";
  mayBeNull: boolean;
  /** TypeScript may know its very value, and then refuses to compare it with another. */
  isNarrow?: boolean;
}

export function typed(text: string, type: ValueType, binding: number = BINDING.atom): Code {
  const kind = type.replace("?", "") as Code["kind"];
  return { text, binding, kind, mayBeNull: type !== kind || kind === "unknown" };
}

export function typeOf({ kind, mayBeNull }: Code): ValueType {
  return kind !== "unknown" && mayBeNull ? `${kind}?` : kind;
}

/** The text, in brackets unless it binds at least this tightly. */
export function within(code: Code, binding: number): string {
  return code.binding >= binding ? code.text : `(${code.text})`;
}

const WIDTH = 88;

export function indent(text: string): string {
  return text.replace(/^(?=.)/gm, "  ");
}

export function fits(line: string): boolean {
  return line.length <= WIDTH && !line.includes("\n");
}

/** Items between brackets: on one line if they fit, and else one a line. */
export function enclosed(open: string, items: string[], close: string): string {
  const space = open.endsWith("{") && items.length > 0 ? " " : "";
  const line = `${open}${space}${items.join(", ")}${space}${close}`;
  // A block at the end may hang from the first line, as a callback does.
  const hangs = open.endsWith("(") && fits(line.split("\n", 1)[0] ?? "") && /^[^\n]*[{[(]\n/.test(line);
  if (fits(line) || (hangs && items.slice(0, -1).every(fits))) return line;
  return `${open}\n${indent(items.map((item) => `${item},`).join("\n"))}\n${close}`;
}

export function propertyName(name: string): string {
  if (name === "__proto__") return '["__proto__"]';
  return /^[a-zA-Z_$][\w$]*$/.test(name) ? name : stringLiteral(name);
}

export function objectText(members: [string, string][]): string {
  const written = members.map(([name, value]) =>
    name === value && name === propertyName(name) && !RESERVED.has(name)
      ? name
      : `${propertyName(name)}: ${value}`,
  );
  return enclosed("{", written, "}");
}

export function literalText(value: Json): string {
  if (Array.isArray(value)) return enclosed("[", value.map(literalText), "]");
  if (typeof value === "string") return stringLiteral(value);
  if (value instanceof ExactNumber)
    throw new SpecmillError("input", problems.longInTypeScript(String(value)));
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  return objectText(Object.entries(value).map(([name, inner]) => [name, literalText(inner)]));
}

export const RESERVED: ReadonlySet<string> = new Set(
  `arguments async await break case catch class const constructor continue debugger default delete do else enum escape
  eval export extends false finally for function globalThis if implements import in instanceof interface let new null
  package private protected public return static super switch this throw toString true try typeof undefined unescape
  valueOf var void while with yield`.split(/\s+/),
);

/** `first name` as `firstName`. */
export function identifier(name: string, fallback: string): string {
  const [first = "", ...rest] = name.slice(0, 40).match(/[a-zA-Z][a-zA-Z\d]*|(?<=[a-zA-Z].*)\d+/g) ?? [
    fallback,
  ];
  return first.charAt(0).toLowerCase() + first.slice(1) + rest.map(capitalised).join("");
}
