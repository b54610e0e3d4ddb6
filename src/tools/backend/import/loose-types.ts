import { snakeCase } from "../syntax/names.ts";
import { isOneOf, SCALARS } from "../syntax/vocabulary.ts";
import type { Notes } from "./notes.ts";
import { emptyTable, type Named, named, type Table, type Value } from "./tables.ts";

const MONEY =
  /(price|amount|cost|total|fee|balance|salary|tax|discount|budget|rate|money|cash|value|fine)s?$/;
const ALIASES = new Map(
  Object.entries({
    string: "str id",
    text: "markdown",
    int: "integer",
    bigint: "long",
    decimal: "money currency",
    float: "double",
    boolean: "bool",
    datetime: "timestamp instant",
    url: "image file uri",
    json: "object map any",
    "json[]": "array list",
  }).flatMap(([ours, theirs]) => theirs.split(" ").map((name) => [name, ours])),
);

/** For a format that says only "number". Money must be exact, and anything else stays a number in JSON. */
export function numberType(name: string): string {
  return MONEY.test(snakeCase(name)) ? "decimal" : "float";
}

/** A table of a format that has no keys. */
export const looseTable = (names: Named): Table => ({ ...emptyTable(names), keyless: true });

/** Adds a member whose type is written in everyday words: `text`, `list of Tag`, `Tag[]`, `"a" | "b"`, `date?`. */
export function addMember(
  part: Named,
  written: string,
  more: Partial<Value>,
  table: Table,
  tables: Table[],
  notes: Notes,
): void {
  const label = `${table.name}.${part.name}`;
  const bare = written.replace(/\?$/, "").trim();
  const optional = bare !== written || more.optional;
  const element = /^(?:(?:list|array) of (.+)|(?:list|array|set)[<[](.+)[>\]]|(.+)\[\])$/i
    .exec(bare)
    ?.slice(1)
    .join("");
  const word = (element ?? bare).trim();
  const lower = word.toLowerCase();
  const scalar =
    lower === "number" ? numberType(part.name) : isOneOf(SCALARS, lower) ? lower : ALIASES.get(lower);
  const target = tables.find(({ name }) => name === word) ?? (scalar ? undefined : named(tables, word));
  if (target && element) return void table.lists.push({ ...part, table: target.name });
  if (target) table.foreignKeys.push({ columns: [part.name], table: target.name, to: [], at: part.at });

  const choices = /^enum\s*[([](.*)[)\]]$/i.exec(word)?.[1] ?? (/^["']|\|/.test(word) ? word : undefined);
  const values =
    choices &&
    [...choices.matchAll(/"([^"]*)"|'([^']*)'|([^\s|,][^|,]*)/g)].map((match) =>
      match.slice(1).join("").trim(),
    );
  if (!target && !scalar && !values)
    notes.changed(label, `is text, because its type ${word} is not known`, part.at);
  if (!target && /^(image|file)$/.test(lower))
    notes.adapted("These hold the address of a file, not the file", label, part.at);
  const type = values ? { type: "enum", values } : { type: scalar?.replace("[]", "") ?? "text" };
  table.columns.push({ ...part, value: { ...type, ...more, optional, list: element !== undefined } });
}
