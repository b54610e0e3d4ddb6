import type { OnDelete } from "../../syntax/vocabulary.ts";
import { named, type Table } from "../tables.ts";
import { attribute, type Block, type Member, namesIn, textOf } from "./blocks.ts";

const ON_DELETE: Record<string, OnDelete> = { Cascade: "cascade", SetNull: "null" };

const relationName = (member: Member): string | undefined => textOf(attribute(member, "relation"), "name");
const argument = (member: Member | undefined, name: string): string[] =>
  namesIn(member && attribute(member, "relation")?.values.get(name));

/** A field whose type is a model: a foreign key, the other side of one, or a side of a join table. */
export function addRelation(member: Member, table: Table, model: Block, blocks: Map<string, Block>): void {
  const { name, description, at, type } = member;
  const { notes } = model.file;
  const label = `${model.name}.${name}`;
  const columns = argument(member, "fields");
  for (const one of member.attributes.filter((given) => !/^(relation|ignore)$/.test(given.name)))
    notes.syntax(`${label} is a relation, which cannot have @${one.name}`, one.at);
  if (columns.length > 0) {
    // Prisma's own defaults.
    const mayBeNull = columns.every((column) => named(table.columns, column)?.value.optional);
    const [action = mayBeNull ? "SetNull" : "Restrict"] = argument(member, "onDelete");
    if (!/^(Cascade|SetNull|SetDefault|Restrict|NoAction)$/.test(action))
      notes.syntax(
        `The onDelete of ${label} is ${action}, and not Cascade, SetNull, SetDefault, Restrict or NoAction`,
        at,
      );
    if (action === "SetDefault") notes.leftOut(`onDelete: SetDefault of ${label}`, at);
    const onDelete = Object.hasOwn(ON_DELETE, action) ? ON_DELETE[action] : undefined;
    table.foreignKeys.push({ columns, table: type, to: argument(member, "references"), onDelete, at });
    return;
  }
  const other = blocks
    .get(type)
    ?.members.find(
      (one) => one !== member && one.type === model.name && relationName(one) === relationName(member),
    );
  const [via] = argument(other, "fields");
  const list = { name, description, at, table: type };
  if (via) table.lists.push({ ...list, via, single: !member.list });
  else if (!member.list || other?.list === false)
    notes.leftOut(`The relation ${label}`, at, "neither side names its fields");
  else if (other && `${type}.${other.name}` < label) table.lists.push({ ...list, via: other.name });
  else {
    table.lists.push({ ...list, stored: `_${relationName(member) ?? [model.name, type].sort().join("To")}` });
    notes.adapted("The columns of these join tables are named after their entities, not A and B", label, at);
  }
}
