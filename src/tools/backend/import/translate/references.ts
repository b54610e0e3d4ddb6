import { forbids } from "../../syntax/field-types.ts";
import type { Notes } from "../notes.ts";
import { problems } from "../problems.ts";
import { type Column, type ForeignKey, named, type Table } from "../tables.ts";
import { isUnique } from "./keys.ts";

export interface Reference {
  key: ForeignKey;
  /** Missing for the users who sign in. */
  target?: Table;
  /** Missing for a key that the service supplies. */
  to?: Column;
}

export type References = Map<Column, Reference>;

/** The foreign keys that a spec can say, with no cycle of required ones. The columns of the others stay as values. */
export function referencesOf(tables: Table[], notes: Notes): References {
  const references: References = new Map();
  for (const table of tables) {
    for (const key of table.foreignKeys) {
      const column = named(table.columns, key.columns[0] ?? "");
      const target = key.toAccount ? undefined : named(tables, key.table);
      const to = target && named(target.columns, key.to[0] ?? target.primary[0] ?? "");
      const earlier = column && references.get(column);
      if (earlier && earlier.target === target && key.columns.length === 1) continue;
      const why = earlier ? "the column has one already" : whyNot(key, column, target, to);
      if (why)
        notes.leftOut(
          `The foreign key of ${table.name} (${key.columns.join(", ")}) to ${key.table}`,
          key.at,
          why,
        );
      else if (column) references.set(column, { key, target, to });
    }
  }
  for (let cycle = cycleIn(tables, references); cycle; cycle = cycleIn(tables, references))
    breakCycle(cycle, references, notes);
  return references;
}

function whyNot(key: ForeignKey, column?: Column, target?: Table, to?: Column): string | undefined {
  if (key.columns.length > 1) return "a reference is one column, so these are kept as plain values";
  if (!column || column.value.list) return "there is no such single column";
  if (key.toAccount) return undefined;
  if (!target) return "there is no such table here, so the column is kept as a plain value";
  if (!to) return key.to.length > 0 ? `${target.name} has no column ${key.to[0]}` : undefined;
  if (to.value.type === "bytes")
    return "a reference cannot be made of bytes, so the column is kept as a plain value";
  if (to === column) return "the column refers to itself";
  const usable = isUnique(target, to) && !forbids(to.value.type, "index") && !to.value.list;
  return usable
    ? undefined
    : `${target.name}.${to.name} is not unique by itself, so the column is kept as a plain value`;
}

type Step = [Table, Column];

function cycleIn(tables: Table[], references: References): Step[] | undefined {
  const done = new Set<Table>();
  const visit = (table: Table, path: Step[]): Step[] | undefined => {
    if (done.has(table)) return undefined;
    const start = path.findIndex(([other]) => other === table);
    if (start >= 0) return path.slice(start);
    for (const column of table.columns) {
      const target = column.value.optional ? undefined : references.get(column)?.target;
      const cycle = target && visit(target, [...path, [table, column]]);
      if (cycle) return cycle;
    }
    return void done.add(table);
  };
  for (const table of tables) {
    const cycle = visit(table, []);
    if (cycle) return cycle;
  }
  return undefined;
}

function breakCycle(cycle: Step[], references: References, notes: Notes): void {
  const loose = cycle.filter(([table, column]) => !table.primary.includes(column.name));
  // A store is opened before it has a manager: the edge that names one special row is the one that can wait.
  const special = loose.find(([, column]) => {
    const target = references.get(column)?.target;
    return !column.name.toLowerCase().startsWith((target?.called ?? target?.name ?? "").toLowerCase());
  });
  const step = special ?? loose.at(-1) ?? cycle[0];
  if (!step) return;
  const [table, column] = step;
  const label = `${table.name}.${column.name}`;
  if (loose.length === 0) {
    references.delete(column);
    return void notes.leftOut(
      `The foreign key of ${label}`,
      column.at,
      "it is in a cycle of keys, so no first row could be saved",
    );
  }
  column.value.optional = true;
  const names = [...cycle, ...cycle.slice(0, 1)].map(([{ name }]) => name);
  notes.tell(problems.brokenCycle(label, names), column.at);
}
