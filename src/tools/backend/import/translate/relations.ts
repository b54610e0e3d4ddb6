import { listNames, snakeCase, sqlName } from "../../syntax/names.ts";
import { USER } from "../../syntax/vocabulary.ts";
import { type List, named, type Table } from "../tables.ts";
import { claimsOf, fieldName, type Names } from "./names.ts";
import { compact, sentence, type Translation } from "./translation.ts";

/** What needs the fields of two tables: the lists, and references to a column that is not the key. */
export function addRelations(members: Map<Table, Names>, tableNames: Names, translation: Translation): void {
  const { notes, entities, fields, references, origins } = translation;
  for (const [column, { target, to }] of references) {
    const field = fields.get(column);
    if (field && to && String(target?.primary) !== to.name) field.references = fields.get(to)?.name;
  }
  const tables = [...members.keys()];
  const lists = tables.flatMap((table) => table.lists.map((list): [Table, List] => [table, list]));
  // The side that owns a join table is named first, so that the other can point at it.
  for (const [table, list] of lists.toSorted(([, a], [, b]) => Number(!!a.via) - Number(!!b.via))) {
    const label = `${table.name}.${list.name}`;
    const [entity, target] = [entities.get(table), named(tables, list.table)];
    const back =
      list.via === undefined
        ? undefined
        : named([...(target?.columns ?? []), ...(target?.lists ?? [])], list.via);
    const via = back && ("table" in back || references.has(back)) ? fields.get(back)?.name : undefined;
    if (!entity || (!target && list.table !== USER) || (list.via !== undefined && !via)) {
      notes.leftOut(`The relation ${label}`, list.at, "its other side is not kept");
      continue;
    }
    const claims = back && !("table" in back) ? claimsOf.value : claimsOf.list;
    const name = members.get(table)?.take([fieldName(list), `${fieldName(list)}List`], claims) ?? list.name;
    const usual = sqlName(`${snakeCase(entity.name)}_${snakeCase(listNames(name).relation)}`);
    const field = compact({
      name,
      description: sentence(list.description),
      type: (target && entities.get(target)?.name) ?? USER,
      list: !list.single,
      via,
      manyToMany: !via,
      column: via ? undefined : tableNames.stored(list, usual, label, notes),
    });
    entity.fields.push(field);
    fields.set(list, field);
    origins.set(field, { what: `The relation ${label}`, at: list.at });
  }
}
