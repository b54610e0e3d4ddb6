import type { Source } from "../../../../core/source.ts";
import { snakeCase } from "../../syntax/names.ts";
import { bracedTokens } from "../braced-text.ts";
import { type File, openFile } from "../file.ts";
import type { Notes } from "../notes.ts";
import { emptyTable, type Schema, type Table } from "../tables.ts";
import { Cursor, type Token } from "../tokens.ts";
import { addFields, type Declarations, takeAnnotations } from "./fields.ts";
import { addRelationships } from "./relationships.ts";

const OPTION =
  /^(dto|service|paginate|search|microservice|skipClient|skipServer|filter|readOnly|embedded|angularSuffix|clientRootFolder|noFluentMethod|use)$/;

/** JHipster's domain language. Declarations may come in any order, so bodies are read once all names are known. */
export function readJdl(sources: Source[], notes: Notes): Schema {
  const schema: Schema = { tables: [] };
  const declared: Declarations = { enums: new Map(), constants: new Map() };
  const [bodies, relationships]: [(() => void)[], (() => void)[]] = [[], []];
  for (const source of sources) {
    const file = openFile(source, notes);
    const cursor = new Cursor(bracedTokens(source.text, file) ?? []);
    while (!cursor.done && !notes.failed) {
      const description = cursor.peek()?.doc;
      for (const annotation of takeAnnotations(cursor))
        notes.passedOver("JHipster's own options", `@${annotation.text}`, file.at(annotation));
      const word = cursor.next();
      const at = file.at(word);
      if (word?.text === "entity" && cursor.peek()?.kind === "word") {
        const name = cursor.next()?.text ?? "";
        const table = emptyTable({
          name,
          at,
          description,
          stored: cursor.group()?.[0]?.text ?? snakeCase(name),
        });
        const body = cursor.group("{") ?? [];
        if (schema.tables.some((other) => other.name === name)) notes.syntax(`${name} is declared twice`, at);
        schema.tables.push(table);
        bodies.push(() => addFields(new Cursor(body), table, declared, file));
      } else if (word?.text === "enum") {
        const name = cursor.name()?.text ?? "";
        declared.enums.set(name, valuesOf(cursor.group("{") ?? [], name, file));
      } else if (word?.text === "relationship") {
        const [kind, body = []] = [cursor.name(), cursor.group("{")];
        relationships.push(() => addRelationships(kind, new Cursor(body), schema.tables, file));
      } else if (word?.text === "application" || word?.text === "deployment") {
        const settings = cursor.group("{")?.flatMap(({ items }) => items) ?? [];
        schema.name ??= settings.find((_, index) => settings[index - 1]?.text === "baseName")?.text;
        notes.passedOver("JHipster's own options", word.text, at);
      } else if (word && cursor.take("=")) declared.constants.set(word.text, cursor.next()?.text ?? "");
      else if (OPTION.test(word?.text ?? "")) {
        cursor.until((item) => item.startsLine && cursor.peek(-1)?.key !== ",");
        notes.passedOver("JHipster's own options", word?.text ?? "", at);
      } else if (word?.key !== "," && word?.key !== ";")
        notes.syntax("An entity, an enum, a relationship or an option is expected here", at);
    }
  }
  for (const read of notes.failed ? [] : [...bodies, ...relationships]) read();
  schema.tables.forEach(addKey);
  return schema;
}

function valuesOf(body: Token[], name: string, file: File): string[] {
  const label = body.find(({ key }) => key === "(");
  if (label)
    file.notes.adapted(
      "The values of these enums are their names, which JHipster stores, and not their labels",
      name,
      file.at(label),
    );
  return body.filter(({ kind }) => kind === "word").map(({ text }) => text);
}

function addKey(table: Table): void {
  if (table.primary.length > 0) return;
  table.primary = ["id"];
  if (!table.columns.some(({ name }) => name === "id"))
    table.columns.unshift({ name: "id", at: table.at, value: { type: "bigint", generated: true } });
}
