import type { SchemaNames, SchemaPlan } from "./plan.ts";
import { sqlIdentifier } from "./quoting.ts";
import { alterTable } from "./statements.ts";

/** The renames of a migration, and what old tables and columns are called after them, quoted. */
export interface Renaming extends SchemaNames {
  statements: string[];
}

export function renaming({ before, after, tables, columns }: SchemaPlan): Renaming {
  const statements: string[] = [];
  const tableNames = rename(
    before.map(({ name }) => name),
    new Map([...tables].map(([table, old]) => [old.name, table.name])),
    after.map(({ name }) => name),
    (from, to) => statements.push(alterTable(from, `RENAME TO ${sqlIdentifier(to)}`)),
  );
  const columnNames = new Map(
    [...tables].map(([table, old]) => {
      const kept = table.columns.flatMap((column): [string, string][] => {
        const earlier = columns.get(column)?.old;
        return earlier ? [[earlier.name, column.name]] : [];
      });
      const names = rename(
        old.columns.map(({ name }) => name),
        new Map(kept),
        table.columns.map(({ name }) => name),
        (from, to) =>
          statements.push(
            alterTable(table.name, `RENAME COLUMN ${sqlIdentifier(from)} TO ${sqlIdentifier(to)}`),
          ),
      );
      return [old.name, names];
    }),
  );
  const conversions = new Map([...columns.values()].map(({ old, conversion }) => [old.source, conversion]));
  return {
    statements,
    like: (key, value) => conversions.get(key)?.sql(value) ?? value,
    tableOf: (old) => sqlIdentifier(tableNames.get(old) ?? old),
    columnOf: (table, old) => sqlIdentifier(columnNames.get(table)?.get(old) ?? old),
  };
}

/** A name that is wanted while another still has it is freed first, so that two can swap. */
function rename(
  present: string[],
  wanted: Map<string, string>,
  needed: string[],
  step: (from: string, to: string) => void,
): Map<string, string> {
  const names = new Map(present.map((name) => [name, name]));
  const taken = new Set(needed);
  const move = (old: string, to: string): void => {
    step(names.get(old) ?? old, to);
    names.set(old, to);
  };
  for (const [index, old] of present.entries())
    if (taken.has(old) && wanted.get(old) !== old) move(old, `_former_${index + 1}`);
  for (const [old, name] of wanted) if (names.get(old) !== name) move(old, name);
  return names;
}
