import type { Table } from "./tables.ts";

/** For formats that do not say which sides belong together: a list faces the one reference back, or the one list back. */
export function pairLists(tables: Table[]): void {
  for (const table of tables) {
    for (const list of table.lists) {
      const target = tables.find(({ name }) => name === list.table);
      if (!target || list.via || table.lists.some((other) => other !== list && other.table === list.table))
        continue;
      const keys = target.foreignKeys.filter((key) => key.table === table.name);
      const lists = target.lists.filter((other) => other.table === table.name && other !== list);
      if (keys.length === 1) list.via = keys[0]?.columns[0];
      else if (
        lists.length === 1 &&
        !lists[0]?.via &&
        !table.foreignKeys.some((key) => key.table === list.table)
      )
        list.via = lists[0]?.name;
    }
  }
}
