import type { FieldType } from "../../syntax/field-types.ts";

interface NestType {
  /** The schema of what a request may hold, given the code of its bounds or of an enum's values. */
  input(options: string): string;
  /** The schema of what an answer holds. It has no bounds, as a row may be older than they are. */
  output(choices: string): string;
  /** The member of `filter` in platform/http/list-query.ts, if the API filters by this type. */
  filter?: string;
  /** The TypeORM transformer in platform/database/columns.ts, if the driver's value is not the JSON one. */
  transformer?: string;
}

const checked = (name: string, output = "z.string()"): NestType => ({
  input: (options) => `value.${name}(${options})`,
  output: () => output,
});

export const NEST_TYPES: Readonly<Record<FieldType, NestType>> = {
  string: { ...checked("text"), filter: "text" },
  text: { ...checked("text"), filter: "text" },
  email: { ...checked("email"), filter: "text" },
  url: { ...checked("url"), filter: "text" },
  int: { ...checked("int", "z.int()"), filter: "int" },
  bigint: { ...checked("bigint"), filter: "bigint" },
  decimal: { ...checked("decimal"), filter: "decimal" },
  float: { ...checked("float", "z.number()"), filter: "float" },
  boolean: { input: () => "z.boolean()", output: () => "z.boolean()", filter: "boolean" },
  date: { ...checked("date", "z.iso.date()"), filter: "date" },
  datetime: { ...checked("datetime", "z.iso.datetime()"), filter: "datetime", transformer: "isoText" },
  time: { ...checked("time"), filter: "time" },
  uuid: { ...checked("uuid", "z.guid()"), filter: "uuid" },
  json: checked("json", "z.unknown()"),
  bytes: { ...checked("bytes"), transformer: "base64Text" },
  enum: {
    input: (choices) => `z.enum(${choices})`,
    output: (choices) => `z.enum(${choices})`,
    filter: "oneOf",
  },
};
