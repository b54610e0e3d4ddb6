import type { Diagnostic, Place } from "../../../core/diagnostic.ts";
import { losesDigits } from "../../../core/exact-number.ts";
import type { EntitySpec, FieldSpec, Literal } from "../syntax/spec.ts";
import type { OnDelete } from "../syntax/vocabulary.ts";

/** Where a part was declared. It is worked out only for a diagnostic. */
export type At = () => Place;
export type Tell = (diagnostic: Diagnostic, at: At) => void;

/** What every reader gives. Its parts refer to each other by the names that the source uses. */
export interface Schema {
  name?: string;
  description?: string;
  tables: Table[];
}

export interface Named {
  name: string;
  /** Its name in the database, if the source has one. */
  stored?: string;
  /** What to call it in the spec, if not `name`. */
  called?: string;
  description?: string;
  at: At;
}

export interface Table extends Named {
  context?: string;
  columns: Column[];
  primary: string[];
  /** The format has no keys, so the lack of one is not worth a word. */
  keyless?: boolean;
  indexes: Index[];
  foreignKeys: ForeignKey[];
  checks: Check[];
  lists: List[];
  events?: EntitySpec["events"];
}

export type Value = Omit<FieldSpec, "name" | "description">;

export interface Column extends Named {
  value: Value;
  formula?: Expression;
}

export interface Constraint {
  /** What a later statement drops it by. */
  name?: string;
  at: At;
}

export interface Index extends Constraint {
  columns: string[];
  unique: boolean;
  where?: Expression;
}

export interface ForeignKey extends Constraint {
  columns: string[];
  table: string;
  /** Empty for the key. */
  to: string[];
  onDelete?: OnDelete;
  /** It refers to the users who sign in, and not to a table. */
  toAccount?: boolean;
}

export interface Check extends Constraint {
  /** As it was written. */
  text: string;
  holds: Expression;
}

/** The rows of another table. Without `via`, they are kept in a join table, which `stored` names. */
export interface List extends Named {
  table: string;
  /** The column or the list of that table whose other side this is. */
  via?: string;
  single?: boolean;
}

/** Operators and functions have the spec's names. `other` is whatever the spec has no word for. */
export type Expression =
  | { form: "column"; name: string }
  | { form: "value"; value: Literal | null /** A number as it is written. */; digits?: string }
  | { form: "apply"; name: string; operands: Expression[] }
  | { form: "other" };

export function emptyTable(named: Named): Table {
  return { ...named, columns: [], primary: [], indexes: [], foreignKeys: [], checks: [], lists: [] };
}

/** By its exact name, or else in any letter case, as SQL finds things. */
export function named<Item extends { name?: string }>(items: Item[], name: string): Item | undefined {
  const lower = name.toLowerCase();
  return items.find((item) => item.name === name) ?? items.find((item) => item.name?.toLowerCase() === lower);
}

export function columnsIn(expression: Expression | undefined): { name: string }[] {
  if (expression?.form === "column") return [expression];
  return expression?.form === "apply" ? expression.operands.flatMap(columnsIn) : [];
}

/** A number, or its digits if a number would lose some. */
export function numberOf(text: string): number | string {
  const isLong = text.replace(/\D/g, "").replace(/^0+|0+$/g, "").length > 15 || /^-?\d{16}/.test(text);
  return isLong || (!Number.isNaN(Number(text)) && losesDigits(text)) ? text : Number(text) || 0;
}
