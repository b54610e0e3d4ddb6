import type { Entity } from "../../model/domain.ts";
import { type Code, imported } from "../typescript/code.ts";
import { namesOf } from "./names.ts";
import { type FileRole, pathOf } from "./paths.ts";

// The names that generated code refers to. Using one in a file imports it there, unless that file declares it.

/** An entity's classes, schemas and types, by what follows its name, with the file that has each. */
const TYPES = {
  Entity: "entity",
  Repository: "repository",
  Service: "service",
  Controller: "controller",
  Handlers: "handlers",
  Module: "module",
  Create: "schemas",
  Update: "schemas",
  Move: "schemas",
  Key: "schemas",
  View: "schemas",
  Detail: "schemas",
  Page: "schemas",
  Relation: "schemas",
  Options: "schemas",
  Query: "schemas",
  State: "rules",
  Facts: "rules",
  Situation: "rules",
  Operands: "rules",
} satisfies Record<string, FileRole>;

const CONSTANTS = {
  Access: "access",
  Locks: "locks",
  Links: "repository",
  Rules: "rules",
  Transitions: "rules",
  Computed: "rules",
} satisfies Record<string, FileRole>;

export type Suffix = keyof typeof TYPES;

/** A class or a schema, such as `BookingRepository`. */
export function symbolOf(entity: Entity, suffix: Suffix, how: "value" | "type" = "value"): Code {
  return imported(pathOf(entity, TYPES[suffix]), namesOf(entity).type + suffix, how);
}

export const typeOf = (entity: Entity, suffix: Suffix): Code => symbolOf(entity, suffix, "type");

/** Such as `bookingRules`. */
export function constantOf(entity: Entity, suffix: keyof typeof CONSTANTS): Code {
  return imported(pathOf(entity, CONSTANTS[suffix]), namesOf(entity).constant + suffix);
}

/** Every name that an entity's files can export, in a fixed order. */
export function symbolsOf(entity: Entity): string[] {
  const { type, constant } = namesOf(entity);
  return [
    ...Object.keys(TYPES).map((suffix) => type + suffix),
    ...Object.keys(CONSTANTS).map((suffix) => constant + suffix),
  ];
}

/** The functions that rules call. It holds only those that some file imports. */
export const EXPRESSIONS_FILE = "src/platform/logic/expressions.ts";
/** Only a service with a pattern has it. */
export const MATCHING_FILE = "src/platform/matching.ts";

/** Only a service whose rules or guards read other rows has it. */
export const LOCKS_FILE = "src/platform/database/locks.ts";

const value = (file: string, name: string): Code => imported(`src/platform/${file}.ts`, name);
const type = (file: string, name: string): Code => imported(`src/platform/${file}.ts`, name, "type");

/** What `static/src/platform` exports. */
export const platform = {
  Database: value("database/database", "Database"),
  Session: type("database/database", "Session"),
  Delivery: type("database/outbox", "Delivery"),
  Outbox: value("database/outbox", "Outbox"),
  lock: imported(LOCKS_FILE, "lock"),
  shared: imported(LOCKS_FILE, "shared"),
  exclusive: imported(LOCKS_FILE, "exclusive"),
  Page: type("database/selection", "Page"),
  Table: value("database/table", "Table"),
  transformer: (name: string): Code => value("database/columns", name),
  filter: value("http/list-query", "filter"),
  listQuery: value("http/list-query", "listQuery"),
  pageOf: value("http/list-query", "pageOf"),
  rowQuery: value("http/list-query", "rowQuery"),
  CurrentCaller: value("http/operation", "CurrentCaller"),
  IfMatch: value("http/operation", "IfMatch"),
  Operation: value("http/operation", "Operation"),
  Input: type("http/validation.pipe", "Input"),
  logger: value("logger", "logger"),
  Caller: type("logic/access", "Caller"),
  Policy: type("logic/access", "Policy"),
  signedIn: value("logic/access", "signedIn"),
  Circumstances: type("logic/rules", "Circumstances"),
  Rule: type("logic/rules", "Rule"),
  changedBy: value("logic/rules", "changedBy"),
  enforce: value("logic/rules", "enforce"),
  unlessOutOfRange: value("logic/rules", "unlessOutOfRange"),
  Versioned: type("logic/versioned", "Versioned"),
  Transition: type("logic/workflow", "Transition"),
  allowMove: value("logic/workflow", "allowMove"),
  grantsToMove: value("logic/workflow", "grantsToMove"),
  matching: imported(MATCHING_FILE, "matching"),
  value: imported("src/platform/values.ts", "value", "namespace"),
};

export const nest = (name: string): Code => imported("@nestjs/common", name);
export const typeorm = (name: string): Code => imported("typeorm", name);
export const z = imported("zod", "z");
