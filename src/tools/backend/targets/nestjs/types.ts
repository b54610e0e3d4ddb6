import type { FieldType } from "../../syntax/field-types.ts";
import { type Code, ts } from "../typescript/code.ts";
import { platform, z } from "./symbols.ts";

interface NestType {
  /** The schema of what a request may hold, given the field's bounds or an enum's values. */
  input(options: string): Code;
  /** The schema of what an answer holds, given an enum's values. It has no bounds, as a row may be older than they are. */
  output(values: string): Code;
  /** The member of `filter` in platform/http/list-query.ts. Only a type that the API has no filter for has none. */
  filter: string | undefined;
  /** From platform/database/columns.ts, if the driver's value is not the one in JSON. */
  transformer?: string;
}

/** A type that a function of platform/values.ts checks. */
function checkedBy(name: string, output = "string"): Pick<NestType, "input" | "output"> {
  return { input: (bounds) => ts`${platform.value}.${name}(${bounds})`, output: () => ts`${z}.${output}()` };
}

const boolean = (): Code => ts`${z}.boolean()`;
const oneOf = (values: string): Code => ts`${z}.enum(${values})`;

export const NEST_TYPES: Readonly<Record<FieldType, NestType>> = {
  string: { ...checkedBy("text"), filter: "text" },
  text: { ...checkedBy("text"), filter: "text" },
  email: { ...checkedBy("email"), filter: "text" },
  url: { ...checkedBy("url"), filter: "text" },
  int: { ...checkedBy("int", "int"), filter: "int" },
  bigint: { ...checkedBy("bigint"), filter: "bigint" },
  decimal: { ...checkedBy("decimal"), filter: "decimal" },
  float: { ...checkedBy("float", "number"), filter: "float" },
  boolean: { input: boolean, output: boolean, filter: "boolean" },
  date: { ...checkedBy("date", "iso.date"), filter: "date" },
  datetime: { ...checkedBy("datetime", "iso.datetime"), filter: "datetime", transformer: "isoText" },
  time: { ...checkedBy("time"), filter: "time" },
  uuid: { ...checkedBy("uuid", "guid"), filter: "uuid" },
  json: { ...checkedBy("json", "unknown"), filter: undefined },
  bytes: { ...checkedBy("bytes"), filter: undefined, transformer: "base64Text" },
  enum: { input: oneOf, output: oneOf, filter: "oneOf" },
};
