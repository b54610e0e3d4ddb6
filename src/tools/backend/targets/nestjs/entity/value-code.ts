import type { Filter } from "../../../api/api.ts";
import type { ValueType } from "../../../model/domain.ts";
import { maxLength } from "../../../model/values.ts";
import { FIELD_TYPES } from "../../../syntax/field-types.ts";
import { literal } from "../code.ts";
import { NEST_TYPES } from "../types.ts";

type Field = ValueType & { optional: boolean };

/** The TypeScript type of a field's value. With `wide`, an enum is any string. */
export function typeCode({ type, values, list, optional }: Field, { wide = false } = {}): string {
  const { json } = FIELD_TYPES[type];
  if (json === "any") return "unknown";
  const union = values && !wide ? values.map((value) => literal(value)).join(" | ") : undefined;
  const one = union ?? json;
  return (list ? `${one.includes(" | ") ? `(${one})` : one}[]` : one) + (optional ? " | null" : "");
}

/** The schema of what a request may hold. `choices` is the code of an enum's values. */
export function inputSchema(field: ValueType, choices: string): string {
  const { type, precision, scale, pattern, list } = field;
  const bounds = { min: field.min, max: maxLength(field) ?? field.max, precision, scale };
  const options = Object.values(bounds).some((bound) => bound !== undefined) ? literal(bounds) : "";
  const plain = NEST_TYPES[type].input(type === "enum" ? choices : options);
  const one = pattern === undefined ? plain : `matching(${plain}, ${literal(pattern)})`;
  return list ? `value.list(${one})` : one;
}

/** The schema of what an answer holds. It has no bounds, as rows may be older than they are. */
export function outputSchema({ type, list, optional }: Field, choices: string): string {
  const one = NEST_TYPES[type].output(choices);
  return (list ? `z.array(${one})` : one) + (optional && type !== "json" ? ".nullable()" : "");
}

export function filterCode(
  {
    member: {
      type: { type },
    },
    parameters,
  }: Filter,
  choices: string,
): string {
  const plain = `filter.${NEST_TYPES[type].filter}${type === "enum" ? `(${choices})` : ""}`;
  return parameters.null ? `filter.optional(${plain})` : plain;
}
