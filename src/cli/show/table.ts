import type { Paint } from "../terminal.ts";

export function showTable(headings: string[], rows: string[][], paint: Paint): string {
  const widths = headings.map((_, column) =>
    Math.max(...[headings, ...rows].map((row) => row[column]?.length ?? 0)),
  );
  const line = (row: string[]): string =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join("  ")
      .trimEnd();
  return rows.length === 0 ? "" : [paint("dim", line(headings)), ...rows.map(line)].join("\n");
}
