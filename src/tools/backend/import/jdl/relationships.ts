import { misspelling } from "../../../../core/closest.ts";
import { camelCase, plural, snakeCase } from "../../syntax/names.ts";
import { USER } from "../../syntax/vocabulary.ts";
import type { File } from "../file.ts";
import { problems } from "../problems.ts";
import type { At, Table } from "../tables.ts";
import { Cursor, type Token } from "../tokens.ts";
import { takeAnnotations } from "./fields.ts";

interface Side {
  entity: string;
  table?: Table;
  field?: string;
  required: boolean;
  description?: string;
  options: string;
  at: At;
}

export function addRelationships(kind: Token | undefined, cursor: Cursor, tables: Table[], file: File): void {
  const { notes } = file;
  if (!/^(One|Many)To(One|Many)$/.test(kind?.text ?? ""))
    return void notes.syntax("A relationship is OneToOne, OneToMany, ManyToOne or ManyToMany", file.at(kind));
  while (!cursor.done) {
    const from = readSide(cursor, tables, file);
    if (!cursor.take("TO"))
      return void notes.syntax('A relationship such as "Car{owner} to Person" is expected here', from.at);
    const to = readSide(cursor, tables, file);
    const option = cursor.take("WITH") ? cursor.name() : undefined;
    const derived = option?.text === "jpaDerivedIdentifier";
    if (option && !derived && option.text !== "builtInEntity")
      notes.syntax('After "with" comes builtInEntity or jpaDerivedIdentifier', file.at(option));
    cursor.take(",", ";");
    const [holder, target] = kind?.text === "OneToMany" ? [to, from] : [from, to];
    const what = `The relationship of ${from.entity} to ${to.entity}`;
    if (!holder.table || (!target.table && target.entity !== USER)) {
      notes.leftOut(what, from.at, `${holder.table ? target.entity : holder.entity} is not declared`);
      continue;
    }
    const name = holder.field ?? camelCase(target.entity);
    // A side has a field if it names one, or if neither does.
    const back = target.field ?? (holder.field ? undefined : camelCase(holder.entity));
    const [table, { description, at }] = [holder.table, holder];
    const [single, isLink] = [kind?.text === "OneToOne", kind?.text === "ManyToMany"];
    if (isLink)
      table.lists.push({
        name: plural(name),
        table: target.entity,
        description,
        at,
        stored: `rel_${table.stored}__${snakeCase(name)}`.slice(0, 63),
      });
    else {
      // The source may also have a plain field of this name.
      const column = `${name}_id`;
      const onDelete = /ONDELETE CASCADE/.test(from.options + to.options)
        ? "cascade"
        : /ONDELETE SET.NULL/.test(from.options + to.options)
          ? "null"
          : undefined;
      table.columns.push({
        name: column,
        called: name,
        description,
        at,
        value: { type: "bigint", optional: !holder.required },
      });
      table.foreignKeys.push({
        columns: [column],
        table: target.entity,
        to: [],
        toAccount: !target.table,
        onDelete,
        at,
      });
      if (single) table.indexes.push({ columns: [column], unique: true, at });
      if (derived || /\bID\b/.test(holder.options)) table.primary = [column];
    }
    if (target.required || (isLink && holder.required))
      notes.leftOut(`"required" on the list side of ${from.entity} to ${to.entity}`, at);
    if (back === undefined) continue;
    const via = isLink ? plural(name) : `${name}_id`;
    target.table?.lists.push({
      name: single ? back : plural(back),
      table: table.name,
      via,
      single,
      description: target.description,
      at: target.at,
    });
  }
}

function readSide(cursor: Cursor, tables: Table[], file: File): Side {
  const [first, start] = [cursor.peek(), cursor.index];
  takeAnnotations(cursor);
  const options = cursor.tokens
    .slice(start, cursor.index)
    .flatMap((item) => (item.kind === "group" ? item.items : [item]));
  const entity = cursor.name()?.text ?? "";
  const inside = new Cursor(cursor.group("{") ?? []);
  const field = inside.name()?.text;
  inside.group();
  const required = inside.take("REQUIRED") !== undefined;
  if (!inside.done)
    file.notes.syntax(
      'A side of a relationship is written as "Car{owner(name) required}"',
      file.at(inside.peek()),
    );
  for (const word of options) {
    const meant = misspelling(word.text, ["OnDelete", "CASCADE", "SET NULL"]);
    if (meant && meant.toUpperCase() !== word.text.toUpperCase().replace("_", " "))
      file.notes.tell(problems.misspelt(word.text, meant), file.at(word));
  }
  return {
    entity,
    table: tables.find(({ name }) => name === entity),
    field,
    required,
    description: first?.doc,
    options: options.map(({ text }) => `${text.toUpperCase()} `).join(""),
    at: file.at(first),
  };
}
