import type { ZodType } from "zod";
import type { ValueSchemas } from "./option-values.ts";

/** How an option is written on the command line. */
export interface Flag {
  /** As the help shows it, such as `-o, --out <dir>`. The placeholder also tells the shell what to complete. */
  usage: string;
  help: string;
  /** How its text is read: as a whole number, an amount, one of many, or one of many `key=value` pairs. */
  parse?: "whole" | "amount" | "many" | "pairs";
  choices?: readonly string[];
  /** For an option that is an object, the member that this flag sets. */
  member?: string;
  /**
   * Which commands take a start option. By default `build`, `change` and `heal` do. With `build` it alone does,
   * and with `readers` so do the commands that read a spec without a run, such as `check`.
   */
  only?: "build" | "readers";
}

/** All that the library, the command, HTTP and MCP know of one option. */
export interface OptionDeclaration<Value = unknown> {
  /** Validates a value that is given. It is a function so that `--help` can read the declarations without zod. */
  schema(values: ValueSchemas): ZodType<Value | null>;
  required?: true;
  /** What a run's settings hold if it is not given, or if the run began before the option existed. */
  default?: Value;
  /** Without any, the command does not offer it. */
  flags?: readonly Flag[];
  /** Its description as an argument of MCP's `build` tool, which does not offer it otherwise. */
  mcp?: string;
}

export type OptionTable = Record<string, OptionDeclaration>;

/** A table that satisfies this declares exactly the members of `Options`, each with a schema that gives its type. */
export type Declarations<Options> = {
  [Name in keyof Options]-?: OptionDeclaration<NonNullable<Options[Name]>>;
};

/** The names in a table whose declaration has this member, such as `default`. */
export type NamesWith<Table, Member extends keyof OptionDeclaration> = {
  [Name in keyof Table]: Member extends keyof Table[Name] ? Name : never;
}[keyof Table];

/** The members of `values` that a table declares, without those that are undefined. */
export function declaredIn<Table extends OptionTable, Values extends object>(
  table: Table,
  values: Values,
): Pick<Values, keyof Table & keyof Values> {
  const members = Object.entries(values).filter(([name, value]) => name in table && value !== undefined);
  return Object.fromEntries(members) as Pick<Values, keyof Table & keyof Values>;
}
