import { OWN_TABLES } from "../../model/resolve/entities.ts";
import { plural, snakeCase, sqlName } from "../../syntax/names.ts";
import type { BackendSpec, EntitySpec } from "../../syntax/spec.ts";
import { ACTIONS, ADMIN } from "../../syntax/vocabulary.ts";
import type { Notes } from "../notes.ts";
import type { Column, Schema, Table } from "../tables.ts";
import { narrow, partsOf } from "./bounds.ts";
import { addConstraints } from "./constraints.ts";
import { addFields } from "./fields.ts";
import { settleKey } from "./keys.ts";
import { claimsOf, entityName, Names } from "./names.ts";
import { referencesOf } from "./references.ts";
import { addRelations } from "./relations.ts";
import { compact, sentence, type Translation } from "./translation.ts";
import { weaken } from "./weaken.ts";

/** Tables → a spec that passes its check. The tables are changed on the way. */
export function toSpec({ name, description, tables }: Schema & { name: string }, notes: Notes): BackendSpec {
  for (const table of tables) settleKey(table, notes);
  const references = referencesOf(tables, notes);
  const translation: Translation = {
    notes,
    references,
    entities: new Map(),
    fields: new Map(),
    origins: new Map(),
  };
  const names = new Names(Object.values(OWN_TABLES).map((table) => `stored ${table}`));
  for (const table of tables) {
    const entity = entityOf(table, names, notes);
    translation.entities.set(table, entity);
    translation.origins.set(entity, { what: table.name, at: table.at });
    foldChecks(table, (column) => !references.has(column) && !column.formula);
  }
  const referredTo = new Set([...references.values()].map(({ to }) => to));
  addRelations(
    new Map(tables.map((table) => [table, addFields(table, referredTo, translation)])),
    names,
    translation,
  );
  for (const [table, entity] of translation.entities) addConstraints(table, entity, translation);

  const spec = compact({
    name,
    description: sentence(description),
    entities: [...translation.entities.values()],
  });
  weaken(spec, translation);
  return spec;
}

function entityOf(table: Table, names: Names, notes: Notes): EntitySpec {
  const wanted = entityName(table);
  const name = names.take([wanted, `${wanted}Entry`], claimsOf.entity);
  if (name !== wanted)
    notes.changed(
      table.name,
      `is called ${name}, because another entity's name is too like ${wanted}`,
      table.at,
    );
  return compact({
    name,
    description: sentence(table.description),
    context: table.context,
    table: names.stored(table, sqlName(snakeCase(plural(name))), table.name, notes),
    fields: [],
    allow: [{ actions: [...ACTIONS], roles: [{ role: ADMIN }] }],
    events: table.events,
  });
}

/** Leaves only the checks that a column cannot say by itself, one for each thing that must hold. */
function foldChecks(table: Table, isPlain: (column: Column) => boolean): void {
  table.checks = table.checks.flatMap((check) =>
    partsOf(check.holds, "and")
      .filter((part) => !narrow(part, table, isPlain))
      .map((holds) => ({ ...check, holds })),
  );
}
