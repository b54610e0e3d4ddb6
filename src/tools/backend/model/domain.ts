import type { FieldType } from "../syntax/field-types.ts";
import type { Action, OnDelete, OptionalModule } from "../syntax/vocabulary.ts";
import type { Expression, Global } from "./expression/expression.ts";

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** A spec that has been checked, with every name resolved. Every later stage works from this alone. */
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
  type: FieldType;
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
  description?: string | undefined;
  optional: boolean;
  /** Its anchor in the spec. */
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

/** An expression over one row of an entity, with its text and all that it depends on. */
export interface Formula {
  text: string;
  expression: Expression;
  reads: Reads;
  globals: Set<Global>;
}

export interface Rule {
  message: string;
  formula: Formula;
}

export interface Unique {
  columns: Column[];
  unless?: Formula | undefined;
}

export interface Overlap {
  from: Column;
  to: Column;
  per: Column[];
  unless?: Formula | undefined;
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

/** Whether requests decide its value, by their body or their caller, so that two rows can have the same. */
export function isChosenByRequest({ origin }: Column): boolean {
  return origin === "given" || origin === "owner" || origin === "state";
}

/** Whether its values are those of a sequence, its own or one that it refers to. */
export function holdsSequence({ origin, reference }: Column): boolean {
  return origin === "sequence" || (reference !== undefined && holdsSequence(reference.to));
}

export function isTimestamp({ origin }: Column): boolean {
  return origin === "created" || origin === "updated";
}

/** Whether a relation to one row may lead to none. */
export function isOptional(relation: Relation): boolean {
  return !relation.many && (relation.kind !== "reference" || relation.column.optional);
}

/** The same relation as the other entity sees it, if that declares it. */
export function otherSide(entity: Entity, relation: Relation): Relation | undefined {
  return relation.target.relations.find(
    (other) =>
      other !== relation &&
      other.target === entity &&
      (relation.kind === "link"
        ? other.kind === "link" && other.link.table === relation.link.table
        : other.kind !== "link" && other.column === relation.column),
  );
}

/** The column of a row whose value a relation is followed by. */
export function sourceColumn(relation: Relation): Column {
  if (relation.kind === "link") return relation.link.near.key;
  return relation.kind === "reference" ? relation.column : relation.reference.to;
}

/** The column by which the related rows are found. For a link, that is after its join table has given their keys. */
export function targetColumn(relation: Relation): Column {
  if (relation.kind === "link") return relation.link.far.key;
  return relation.kind === "reference" ? relation.reference.to : relation.column;
}
