import type { Source } from "../../../../core/source.ts";
import { readDdd } from "../../../ddd/read-ddd.ts";
import { pascalCase } from "../../syntax/names.ts";
import { addMember, looseTable } from "../loose-types.ts";
import type { Notes } from "../notes.ts";
import type { At, Schema, Table } from "../tables.ts";
import { addConstraint, addRelationship } from "./sentences.ts";

const OCCASIONS = {
  create: /^(Created|Placed|Added|Registered|Opened|Submitted|Recorded)$/,
  update: /^(Updated|Changed|Modified|Edited)$/,
  delete: /^(Deleted|Removed)$/,
};

/** A domain-driven-design description. Of its sentences, those of a few plain forms are understood. */
export async function readDomain(sources: Source[], notes: Notes): Promise<Schema> {
  const schema: Schema = { tables: [] };
  for (const source of sources) {
    const read = await readDdd(source, (problem) => notes.tell(problem, () => ({})));
    if (!read) continue;
    const { domain } = read;
    const at =
      (...path: PropertyKey[]): At =>
      () =>
        read.placeOf(path);
    const tables = domain.entities.map(({ name, description }, index) =>
      looseTable({ name, description, at: at("entities", index, "name") }),
    );
    tables.forEach((table, index) => {
      for (const [name, type] of Object.entries(domain.entities[index]?.attributes ?? {}))
        addMember({ name, at: at("entities", index, "attributes", name) }, type, {}, table, tables, notes);
    });
    const holders = [
      ...domain.entities.map((entity, index) => ({
        ...entity,
        table: tables[index],
        path: ["entities", index],
      })),
      { ...domain, table: undefined, path: [] },
    ];
    for (const [list, add] of [
      ["relationships", addRelationship],
      ["constraints", addConstraint],
    ] as const) {
      for (const { table, path, [list]: sentences } of holders) {
        sentences.forEach((sentence, index) => {
          const place = at(...path, list, index);
          if (!add(sentence, table, tables, place))
            notes.leftOut(
              `The ${list.slice(0, -1)} "${sentence}"`,
              place,
              "it is prose, which only a model can read",
            );
        });
      }
    }
    domain.domain_events.forEach(
      (event, index) => void addEvent(event, tables, at("domain_events", index), notes),
    );
    if (domain.bounded_contexts.length > 0)
      notes.leftOut(
        `The division into ${domain.bounded_contexts.join(", ")}`,
        at("bounded_contexts"),
        "the file does not say which entities are in each context",
      );
    schema.name ??= domain.domain_name;
    schema.description ??= domain.description;
    schema.tables.push(...tables);
  }
  return schema;
}

function addEvent(event: string, tables: Table[], at: At, notes: Notes): void {
  const name = pascalCase(event);
  for (const table of tables) {
    const subject = pascalCase(table.name);
    const on = Object.entries(OCCASIONS).find(
      ([, verb]) => name.startsWith(subject) && verb.test(name.slice(subject.length)),
    )?.[0];
    if (!on || !/^\p{L}/u.test(name)) continue;
    table.events = [...(table.events?.filter((other) => other.name !== name) ?? []), { name, on }];
    return void notes.adapted(`These events are announced on ${on}`, name, at);
  }
  notes.leftOut(`The event ${event}`, at, "the file does not say when it happens");
}
