import type { Column } from "../model/domain.ts";
import { inWords } from "../syntax/names.ts";
import type { Constraint, SqlTable } from "./tables.ts";

/** What a 409 says when a constraint refuses a row, by the constraint's name. */
export function conflictMessages({ entity, constraints }: SqlTable): Map<string, string> {
  const noun = inWords(entity.name);
  const listed = (columns: Column[]): string => columns.map(({ member }) => member).join(" and ");
  const taken = (columns: Column[]): string => `Another ${noun} has this ${listed(columns)}.`;
  const isKeyChosen = entity.key.some(({ origin }) => origin !== "uuid" && origin !== "identity");
  const messageOf = ({ kind, source }: Constraint): string | undefined => {
    if (!source) return kind === "primary" && isKeyChosen ? taken(entity.key) : undefined;
    if ("columns" in source) return taken(source.columns);
    return `This overlaps another ${noun}${source.per.length > 0 ? ` with the same ${listed(source.per)}` : ""}.`;
  };
  return new Map(
    constraints.flatMap((constraint): [string, string][] => {
      const message = messageOf(constraint);
      return message === undefined ? [] : [[constraint.name, message]];
    }),
  );
}
