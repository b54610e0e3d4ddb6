const MAX_LINES = 12;

/** The lines that left a spec and those that joined it. Good for any kind, since it knows nothing of any. */
export function specChange(before: unknown, after: unknown): string {
  const [old, now] = [new Set(linesOf(before)), new Set(linesOf(after))];
  const only = (lines: Set<string>, other: Set<string>, sign: string): string[] =>
    [...lines]
      .filter((line) => !other.has(line))
      .slice(0, MAX_LINES)
      .map((line) => `${sign} ${line.slice(0, 200)}`);
  return [...only(old, now, "-"), ...only(now, old, "+")].join("\n");
}

function linesOf(value: unknown, key = ""): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => linesOf(item, key));
  if (typeof value === "object" && value !== null)
    return Object.entries(value).flatMap(([name, member]) => linesOf(member, name));
  if (typeof value === "string" && value.includes("\n"))
    return value.split("\n").flatMap((line) => line.trim() || []);
  return [`${key}: ${JSON.stringify(value)}`];
}
