import type { Wish } from "../../../../core/blueprint.ts";
import { misspelling } from "../../../../core/closest.ts";
import type { Source } from "../../../../core/source.ts";
import { type File, openFile } from "../file.ts";
import { addMember, looseTable } from "../loose-types.ts";
import type { Notes } from "../notes.ts";
import { pairLists } from "../pair-lists.ts";
import { problems } from "../problems.ts";
import { asType } from "../sql/default.ts";
import { type At, numberOf, type Schema, type Table } from "../tables.ts";
import { functionText } from "./function-text.ts";
import { IMPORT, importedName, linesOf, REFERENCE, referencedNames } from "./paths.ts";

const HEADING = /^(?:model\s+([\p{L}_][\p{L}\p{Nd}_]*)|(feature|guide)\s+(?:"([^"]*)"|([^:]+?)))\s*:$/u;
const FIELD = /^([\p{L}_][\p{L}\p{Nd}_]*)(\?)?\s*:\s*(\S.*)$/u;
const MAX_CODE_LENGTH = 20_000;

/** Models are tables. Each bullet of a feature or a guide is a wish, with the code that it refers to. */
export function readCompose(sources: Source[], notes: Notes, all: Source[]): Schema & { wishes: Wish[] } {
  const [tables, wishes, fields]: [Table[], Wish[], (() => void)[]] = [[], [], []];
  for (const source of sources) {
    const file = openFile(source, notes);
    let [table, title, wish]: [Table?, string?, Wish?] = [];
    for (const line of linesOf(source)) {
      const [{ text }, at] = [line, file.at(line)];
      const [heading, model, kind, ...name] = HEADING.exec(text) ?? [];
      const [imported, field] = [IMPORT.exec(text)?.[1], FIELD.exec(text)];
      if (imported) checkImport(imported, source, all, at, notes);
      else if (heading) {
        table = model ? looseTable({ name: model, at }) : undefined;
        title = model ? undefined : `${name.join("")} (${kind})`;
        wish = undefined;
        if (model && tables.some((other) => other.name === model))
          notes.syntax(`${model} is declared twice`, at);
        if (table) tables.push(table);
      } else if (isBrokenHeading(text))
        notes.syntax('A heading such as "model Name:" or \'feature "Name":\' is expected here', at);
      else if (table && field) {
        const holder = table;
        fields.push(() => addField(field, holder, tables, at, file));
      } else if (title) {
        if (wish && !/^[-*] /.test(text)) wish.text += ` ${text}`;
        else {
          wish = { text: `${title}: ${text.replace(/^[-*] +/, "")}`, place: at() };
          wishes.push(wish);
        }
        for (const reference of text.matchAll(REFERENCE)) attach(reference, wish, source, all, at, notes);
      } else
        notes.syntax(
          table
            ? 'A field such as "title: text" is expected here'
            : "A model, a feature, a guide or an import is expected here",
          at,
        );
    }
  }
  for (const add of fields) add();
  pairLists(tables);
  return { tables, wishes };
}

/** Below a feature any line is a wish, so a heading with a slip would turn its model into prose. */
function isBrokenHeading(text: string): boolean {
  const [, word = "", colon] = /^([a-z]+) +(?:\p{Lu}[\p{L}\p{Nd}_]*|"[^"]*") *(:?)$/u.exec(text) ?? [];
  const keywords = ["model", "feature", "guide"];
  return colon ? misspelling(word, keywords) !== undefined : keywords.includes(word);
}

function checkImport(path: string, from: Source, all: Source[], at: At, notes: Notes): void {
  const name = importedName(path, from);
  if (all.some((source) => source.name === name)) return;
  notes.tell(
    problems.badReference(`The import "${path}"`, name ? "is not found" : "is outside the project"),
    at,
  );
}

function attach(
  [written, path = "", name]: RegExpMatchArray,
  wish: Wish,
  from: Source,
  all: Source[],
  at: At,
  notes: Notes,
): void {
  const names = referencedNames(path, from);
  if (names.length === 0)
    return void notes.tell(
      problems.badReference(
        written,
        'is not read: a reference stays within the project, with no "..", absolute path or hidden file',
      ),
      at,
    );
  const [source] = names.flatMap((one) => all.filter((other) => other.name === one));
  const code = source && (name ? functionText(source.text, name) : source.text);
  if (!code) notes.leftOut(written, at, source ? `${path} has no function ${name}` : "there is no such file");
  else if (code.length > MAX_CODE_LENGTH)
    notes.leftOut(written, at, `it is longer than ${MAX_CODE_LENGTH} characters`);
  else wish.attached = { ...wish.attached, [written]: code };
}

function addField(
  [, name = "", mark, rest = ""]: RegExpMatchArray,
  table: Table,
  tables: Table[],
  at: At,
  { notes }: File,
): void {
  const [, type = rest, options = ""] = /^(.*\S)(?<!\benum)\s*\(([^()]*)\)$/.exec(rest) ?? [];
  const words = options.split(",").map((word) => word.trim());
  const before = table.columns.length;
  addMember(
    { name, at },
    type,
    { optional: Boolean(mark) || words.includes("optional") },
    table,
    tables,
    notes,
  );
  const value = table.columns[before]?.value;
  for (const word of words.filter((one) => !/^(optional|required|)$/.test(one))) {
    const [, key, given = ""] = /^(min|max|default)\b\s*[:=]?\s*"?(.*?)"?$/.exec(word) ?? [];
    if (
      key &&
      !word.endsWith('"') &&
      /\s(unique|index|optional|required|(min|max|default)\s*[:=].*)$/.test(given)
    )
      notes.syntax(`A comma is missing in "${word}"`, at);
    else if (value && (word === "unique" || word === "index"))
      table.indexes.push({ columns: [name], unique: word === "unique", at });
    else if (value && key === "default") value.default = asType(value.type, given);
    else if (value && (key === "min" || key === "max"))
      value[key] = /^-?[\d.]+$/.test(given) ? numberOf(given) : given;
    else notes.leftOut(`"${word}" on ${table.name}.${name}`, at, "it is not understood");
  }
}
