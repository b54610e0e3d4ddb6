import type { EntitySpec, FieldSpec } from "../../syntax/spec.ts";
import type { Notes } from "../notes.ts";
import type { At, Column, List, Table } from "../tables.ts";
import type { References } from "./references.ts";

/** Where a part of the spec came from, and what it falls back to if `check` refuses it. */
export interface Origin {
  what: string;
  at: At;
  instead?: FieldSpec;
}

/** What the steps from tables to a spec share. */
export interface Translation {
  notes: Notes;
  references: References;
  entities: Map<Table, EntitySpec>;
  fields: Map<Column | List, FieldSpec>;
  origins: Map<object, Origin>;
}

/** Without the members that say nothing, as the `.mill` text would read back. */
export function compact<Part extends object>(part: Part): Part {
  const says = ([key, value]: [string, unknown]): boolean =>
    value !== undefined &&
    (value !== false || key === "default") &&
    (key === "fields" || !Array.isArray(value) || value.length > 0);
  return Object.fromEntries(Object.entries(part).filter(says)) as Part;
}

export function sentence(description: string | undefined): string | undefined {
  const lines = description?.split(/[\n\r]+/).map((line) => line.replace(/[\p{C}\s]+/gu, " ").trim());
  return lines?.join("\n").trim() || undefined;
}
