const LONG_INTEGER = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.eE+-])-?\d{16,}(?![\d.eE])/g;
const MARK = `\uE000${Math.random().toString(36).slice(2)}`;
const MARKED = new RegExp(`"${MARK}(-?\\d+)"`, "g");

/** Like `JSON.parse`, but an integer that a double cannot hold, as many ids are, becomes a bigint. */
export function parseExactly(text: string): unknown {
  const marked = text.replace(LONG_INTEGER, (token) =>
    token.startsWith('"') || Number.isSafeInteger(Number(token)) ? token : `"${MARK}${token}"`,
  );
  if (marked.length === text.length) return JSON.parse(text);
  return JSON.parse(marked, (_, value) =>
    typeof value === "string" && value.startsWith(MARK) ? BigInt(value.slice(MARK.length)) : value,
  );
}

/** Like `JSON.stringify`, and it writes a bigint as the number that it is. */
export function toJson(value: unknown, indent?: number): string {
  const marking = (_: string, member: unknown) => (typeof member === "bigint" ? MARK + member : member);
  return (JSON.stringify(value, marking, indent) ?? "nothing").replace(MARKED, "$1");
}

/** A value as it stands within a text. */
export function toText(value: unknown): string {
  return typeof value === "string" ? value : toJson(value);
}
