import type { ValueType } from "../../../model/domain.ts";
import { FIELD_TYPES } from "../../../syntax/field-types.ts";
import { literal } from "../../typescript/code.ts";

/** The TypeScript type of a value. With `wide`, an enum is any string. */
export function typeCode(
  { type, values, list }: ValueType,
  nullable: boolean,
  { wide = false } = {},
): string {
  const { json } = FIELD_TYPES[type];
  if (json === "any") return "unknown";
  const one = values && !wide ? values.map(literal).join(" | ") : json;
  return (list ? `(${one})[]` : one) + (nullable ? " | null" : "");
}
