import type { Syntax } from "../syntax/expression.ts";
import type { Action, OnDelete, OptionalModule, Scalar } from "../syntax/vocabulary.ts";

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** A spec that has been checked, with every name resolved. Emitters and verifiers work from this alone. */
export interface Domain {
  name: string;
  description?: string | undefined;
  /** Without `admin`. */
  roles: string[];
  signUp?: string | undefined;
  modules: OptionalModule[];
  entities: Entity[];
}

export interface Entity {
  name: string;
  description?: string | undefined;
  context?: string | undefined;
  was?: string | undefined;
  /** True only for the users who sign in. They are not among a domain's entities. */
  builtIn: boolean;
  /** What its classes begin with. */
  typeName: string;
  /** What its files begin with. */
  stem: string;
  table: string;
  /** One segment of a path, not encoded. */
  route: string;
  key: Column[];
  columns: Column[];
  computed: Computed[];
  relations: Relation[];
  owner?: Column | undefined;
  workflow?: Workflow | undefined;
  uniques: Unique[];
  indexes: Column[][];
  rules: Rule[];
  overlaps: Overlap[];
  access: Record<Action, Grants>;
  events: DomainEvent[];
}

/** The values that a field takes. For a list, the bounds are each item's. */
export interface ValueType {
  type: Scalar | "enum";
  list?: boolean | undefined;
  values?: string[] | undefined;
  precision?: number | undefined;
  scale?: number | undefined;
  min?: number | string | undefined;
  max?: number | string | undefined;
  /** With its anchors. */
  pattern?: string | undefined;
}

interface Member extends ValueType {
  /** As the spec calls it. */
  name: string;
  /** As JSON calls it. */
  member: string;
  /** As code calls it. */
  property: string;
  description?: string | undefined;
  optional: boolean;
  at: string;
}

/** Who gives a column its value. Only one that is `given` can be in a request's body. */
export type Origin = "given" | "uuid" | "identity" | "sequence" | "owner" | "state" | "created" | "updated";

export interface Column extends Member {
  column: string;
  origin: Origin;
  secret: boolean;
  default?: Json | undefined;
  /** Whether the default is the present date or time. */
  defaultsToNow?: boolean | undefined;
  example?: Json | undefined;
  prefix?: string | undefined;
  reference?: Reference | undefined;
  /** Where the rows go whose value is gone since the last delivery. */
  moves?: { from: string; to: string }[] | undefined;
  was?: string | undefined;
}

export interface Reference {
  target: Entity;
  to: Column;
  onDelete: OnDelete;
}

export interface Computed extends Member {
  formula: Formula;
}

/** What `include` can name, and what an expression can follow. */
export type Relation = {
  name: string;
  property: string;
  target: Entity;
  description?: string | undefined;
  at: string;
} & (
  | { kind: "reference"; many: false; column: Column; reference: Reference }
  /** The other side of the target's `column`. */
  | { kind: "inverse"; many: boolean; column: Column; reference: Reference }
  | { kind: "link"; many: true; link: Link }
);

/** Many to many, as one side sees it. */
export interface Link {
  /** The member that holds the other side's keys. */
  member: string;
  property: string;
  table: string;
  /** The join table's column for each side, and the key that it holds. */
  near: { column: string; key: Column };
  far: { column: string; key: Column };
  /** Of the two sides that may declare a link, one makes the table. */
  owning: boolean;
  /** The field's name in the spec, and its former one. */
  name: string;
  was?: string | undefined;
}

/** What an expression reads of a row, and of the rows that it leads to. */
export interface Reads {
  columns: Set<Column>;
  relations: Map<Relation, Reads>;
}

export interface Formula {
  text: string;
  syntax: Syntax;
  /** A mapping expression over `row`, `now`, `today` and `caller`. */
  expression: Json;
  reads: Reads;
  /** Those of `now`, `today` and `caller` that it uses. */
  circumstances: Set<string>;
}

export interface Rule {
  message: string;
  formula: Formula;
}

/** A formula that the database can evaluate too. */
export interface RowCondition extends Formula {
  sql: string;
}

export interface Unique {
  columns: Column[];
  unless?: RowCondition | undefined;
}

export interface Overlap {
  from: Column;
  to: Column;
  per: Column[];
  unless?: RowCondition | undefined;
}

export interface Workflow {
  column: Column;
  /** The initial one first. */
  states: string[];
  transitions: Transition[];
}

export interface Transition {
  from: string;
  to: string;
  by?: string[] | undefined;
  guard?: Formula | undefined;
}

/** Roles, `public` and `authenticated`. `admin` is never among them. */
export interface Grants {
  all: string[];
  own: string[];
}

export interface DomainEvent {
  name: string;
  on: "create" | "update" | "delete" | { state: string };
}

export type LinkRelation = Extract<Relation, { kind: "link" }>;

export function linksOf({ relations }: Entity): LinkRelation[] {
  return relations.filter((relation) => relation.kind === "link");
}

/** The columns that a request to create a row can hold. */
export function givenColumns({ columns }: Entity): Column[] {
  return columns.filter(({ origin }) => origin === "given");
}

/** Those that a later request can change. A key stays as it is. */
export function changeableColumns(entity: Entity): Column[] {
  return givenColumns(entity).filter((column) => !entity.key.includes(column));
}

export function isRequired({ optional, list, defaultsToNow, default: value }: Column): boolean {
  return !optional && !list && !defaultsToNow && value === undefined;
}

/** Whether values that are each valid can take a formula past the calendar, or past the largest float. */
export function canOverflow({ expression, reads }: Formula): boolean {
  const hasFloats = ({ columns, relations }: Reads): boolean =>
    [...columns].some(({ type }) => type === "float") || [...relations.values()].some(hasFloats);
  const operations = JSON.stringify(expression);
  return (
    /"\$(dateAdd|number)":/.test(operations) ||
    (hasFloats(reads) && /"\$(add|sub|mul|div|sum)":/.test(operations))
  );
}
