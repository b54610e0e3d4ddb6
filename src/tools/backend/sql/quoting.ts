import type { Json } from "../model/domain.ts";

export function sqlIdentifier(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

const NEEDS_ESCAPE = /[\\\p{Cc}\u2028\u2029]/gu;

/** Always on one line, and the same whatever `standard_conforming_strings` is. */
export function sqlString(text: string): string {
  const quoted = `'${text.replaceAll("'", "''")}'`;
  const escaped = quoted.replace(NEEDS_ESCAPE, (character) =>
    character === "\\" ? "\\\\" : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return escaped === quoted ? quoted : `E${escaped}`;
}

export function sqlLiteral(value: Json): string {
  if (typeof value === "string") return sqlString(value);
  return typeof value === "object" && value !== null
    ? sqlString(JSON.stringify(value))
    : String(value).toUpperCase();
}
