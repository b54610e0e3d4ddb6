import type { Domain } from "../../domain/domain.ts";
import type { Migration } from "./migration-files.ts";
import { addConstraint, createTable, dropTables, extensionsFor, isInline } from "./statements.ts";
import { tablesOf } from "./tables.ts";

export function migrationBetween(before: Domain | undefined, after: Domain): Migration | undefined {
  if (before) return undefined;
  const tables = tablesOf(after);
  const rest = tables.flatMap(({ name, constraints }) =>
    constraints.filter((one) => !isInline(one)).map((one) => addConstraint(name, one)),
  );
  return {
    title: "create tables",
    up: [
      ...extensionsFor(tables.flatMap(({ constraints }) => constraints)),
      ...tables.map(createTable),
      ...rest,
    ],
    down: dropTables(tables),
  };
}
