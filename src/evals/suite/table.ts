import { longNumberFault } from "../../core/exact-json.ts";
import { messageOf, SpecmillError } from "../../core/specmill-error.ts";
import type { Located } from "../../tools/document/located.ts";
import { parseCsv } from "../../tools/document/parse-csv.ts";
import { problems } from "../problems.ts";
import { readDocument, readText } from "./document.ts";
import { testSchema } from "./schema.ts";

/** The cases in a CSV, JSON Lines, YAML or JSON file. */
export async function readTable(file: string): Promise<Located[]> {
  if (/\.[ct]sv$/i.test(file)) return readCsv(file, await readText(file));
  if (/\.(jsonl|ndjson)$/i.test(file)) return readLines(file, await readText(file));
  const { value, placeOf } = await readDocument(file);
  if (!Array.isArray(value)) return [{ value, placeOf }];
  return value.map((test, index) => ({ value: test, placeOf: (path) => placeOf([index, ...path]) }));
}

function readLines(file: string, text: string): Located[] {
  return text.split("\n").flatMap((json, index) => {
    if (json.trim() === "") return [];
    const place = { file, line: index + 1 };
    const long = longNumberFault({ name: file, text: json });
    if (long) throw new SpecmillError("input", { ...long, ...place });
    try {
      const row = JSON.parse(json);
      // A row that has no member of a case is its variables.
      const isCase =
        Object.keys(row).every((key) => key in testSchema.shape) || "assert" in row || "vars" in row;
      return [{ value: isCase ? row : fromColumns(row), placeOf: () => place }];
    } catch (error) {
      throw new SpecmillError("input", { ...problems.invalid(messageOf(error)), ...place });
    }
  });
}

function readCsv(file: string, text: string): Located[] {
  return parseCsv({ name: file, text }).map(({ cells, line }) => ({
    value: fromColumns(cells),
    placeOf: () => ({ file, line }),
  }));
}

/** Columns are variables, but for `__description`, `__tags` and `__expected`, `__expected2`… as `type: value`. */
function fromColumns(row: Record<string, unknown>): object {
  const cells = Object.entries(row);
  const assert = cells.flatMap(([name, cell]) => {
    const [, type, value] =
      (/^__expected\d*$/.test(name) && /^\s*([^:\s]+)\s*(?:: ?(.*))?$/s.exec(String(cell))) || [];
    if (type === undefined)
      return /^__expected\d*$/.test(name) && String(cell).trim() ? [{ type: String(cell) }] : [];
    return [value === undefined ? { type } : { type, value }];
  });
  return {
    description: row.__description || row.description || undefined,
    input: row.input || undefined,
    tags: String(row.__tags ?? "")
      .split(/[\s,]+/)
      .filter(Boolean),
    vars: Object.fromEntries(cells.filter(([name]) => !name.startsWith("__"))),
    assert,
  };
}
