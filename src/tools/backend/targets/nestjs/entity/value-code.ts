import type { ValueType } from "../../../model/domain.ts";
import { greatestLength } from "../../../model/values.ts";
import { isTextual } from "../../../syntax/vocabulary.ts";
import { literal } from "../code.ts";

type Field = ValueType & { optional: boolean };

/** The TypeScript type of a field's value. With `wide`, an enum is any string. */
export function typeCode({ type, values, list, optional }: Field, { wide = false } = {}): string {
  if (type === "json") return "unknown";
  const union = values && !wide ? values.map((value) => literal(value)).join(" | ") : undefined;
  const one =
    union ?? (type === "int" || type === "float" ? "number" : type === "boolean" ? "boolean" : "string");
  return (list ? `${one.includes(" | ") ? `(${one})` : one}[]` : one) + (optional ? " | null" : "");
}

/** The schema of what a request may hold. `choices` is the code of an enum's values. */
export function inputSchema(field: ValueType, choices: string): string {
  const { type, precision, scale, pattern, list } = field;
  const bounds = { min: field.min, max: greatestLength(field) ?? field.max, precision, scale };
  const options = Object.values(bounds).some((bound) => bound !== undefined) ? literal(bounds) : "";
  const plain =
    type === "enum"
      ? `z.enum(${choices})`
      : type === "boolean"
        ? "z.boolean()"
        : `value.${type === "string" ? "text" : type}(${options})`;
  const one = pattern === undefined ? plain : `matching(${plain}, ${literal(pattern)})`;
  return list ? `value.list(${one})` : one;
}

const OUTPUTS: Partial<Record<ValueType["type"], string>> = {
  int: "z.int()",
  float: "z.number()",
  boolean: "z.boolean()",
  uuid: "z.guid()",
  date: "z.iso.date()",
  datetime: "z.iso.datetime()",
  json: "z.unknown()",
};

/** The schema of what an answer holds. It has no bounds, as rows may be older than they are. */
export function outputSchema({ type, list, optional }: Field, choices: string): string {
  const one = type === "enum" ? `z.enum(${choices})` : (OUTPUTS[type] ?? "z.string()");
  return (list ? `z.array(${one})` : one) + (optional && type !== "json" ? ".nullable()" : "");
}

/** How a list can be filtered by a field, if it can. */
export function filterCode({ type, list, optional }: Field, choices: string): string | undefined {
  if (list || type === "json" || type === "bytes") return undefined;
  const plain = type === "enum" ? `filter.oneOf(${choices})` : `filter.${isTextual(type) ? "text" : type}`;
  return optional ? `filter.optional(${plain})` : plain;
}
