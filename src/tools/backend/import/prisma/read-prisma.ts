import type { Source } from "../../../../core/source.ts";
import { openFile } from "../file.ts";
import type { Notes } from "../notes.ts";
import { emptyTable, type Schema, type Table } from "../tables.ts";
import { attribute, type Block, blocksOf, type Member, namesIn, textOf } from "./blocks.ts";
import { addColumn } from "./column.ts";
import { addRelation } from "./relation.ts";

/** A Prisma schema of one file or several. It is not held to the rules of any one version of Prisma. */
export function readPrisma(sources: Source[], notes: Notes): Schema {
  const all = sources.flatMap((source) => blocksOf(source.text, openFile(source, notes)));
  const blocks = new Map<string, Block>();
  for (const block of all) {
    const { kind, name, at } = block;
    if (kind === "generator" || kind === "datasource")
      notes.passedOver("Prisma's own settings", `${kind} ${name}`, at);
    else if (blocks.has(name)) notes.syntax(`${name} is declared twice`, at);
    else blocks.set(name, block);
    if (kind === "view") notes.leftOut(`The view ${name}`, at);
  }
  const models = [...blocks.values()].filter(({ kind }) => kind === "model");
  return { tables: models.map((model) => tableOf(model, blocks)) };
}

function tableOf(model: Block, blocks: Map<string, Block>): Table {
  const { name, description, at, file } = model;
  const table = emptyTable({
    name,
    description,
    at,
    stored: textOf(attribute(model, "map"), "name") ?? name,
  });
  const isRelation = ({ type }: Member): boolean => /^(model|view)$/.test(blocks.get(type)?.kind ?? "");
  for (const member of model.members)
    if (!isRelation(member)) addColumn(member, table, blocks.get(member.type), file);
  for (const member of model.members.filter(isRelation)) addRelation(member, table, model, blocks);
  for (const one of model.attributes) {
    const columns = namesIn(one.values.get("fields") ?? one.values.get(""));
    if (one.name === "id") table.primary = columns;
    else if (/^(unique|index)$/.test(one.name) && !one.values.has("where"))
      table.indexes.push({ columns, unique: one.name === "unique", at: one.at });
    else if (one.name === "ignore")
      file.notes.adapted("Prisma's client ignores these, and they are imported all the same", name, at);
    else if (one.name === "schema") file.notes.adapted("These move to the service's own schema", name, at);
    else if (one.name !== "map") file.notes.leftOut(`@@${one.name} of ${name}`, one.at);
  }
  return table;
}
