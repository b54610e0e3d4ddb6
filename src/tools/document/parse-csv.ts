import { type Info, parse } from "csv-parse/sync";
import { normaliseText, type Source } from "../../core/source.ts";
import { messageOf, SpecmillError } from "../../core/specmill-error.ts";
import { problems } from "./problems.ts";

/** The rows below a heading, each with its line. `cast` gives a cell's value, which is otherwise its text. */
export function parseCsv(
  source: Source,
  cast: (text: string, quoted: boolean) => unknown = (text) => text,
): { cells: Record<string, unknown>; line: number }[] {
  const text = normaliseText(source.text);
  // Spreadsheets save with the separator of their locale, and some say so in a first line.
  const declared = /^sep=(.)\n/i.exec(text)?.[1];
  const body = declared ? text.replace(/^.*/, "") : text;
  const heading = (/^.*\S.*$/m.exec(body)?.[0] ?? "").replace(/"[^"]*"/g, "");
  const [likeliest = ","] = [",", ";", "\t"].sort(
    (a, b) => heading.split(b).length - heading.split(a).length,
  );
  try {
    const rows = parse<{ record: Record<string, unknown>; info: Info }>(body, {
      delimiter: declared ?? likeliest,
      columns: (names: string[]) => names.map((name) => name.trim()),
      cast: (cell, { header, quoting }) => (header ? cell : cast(cell, quoting)),
      skip_empty_lines: true,
      skip_records_with_empty_values: true,
      relax_column_count_less: true,
      info: true,
    });
    return rows.map(({ record, info }) => ({ cells: record, line: info.lines }));
  } catch (error) {
    throw new SpecmillError("input", { ...problems.syntax("CSV", messageOf(error)), file: source.name });
  }
}
