import { asList, asText } from "../../../document/members.ts";
import type { Api } from "../../../openapi/api.ts";
import { type Shape, shapeOf } from "../../../openapi/shape.ts";
import { isInteger, isNumeric, isTextual, typeInfo } from "../../syntax/field-types.ts";
import type { Literal } from "../../syntax/spec.ts";
import { numberType } from "../loose-types.ts";
import type { Notes } from "../notes.ts";
import type { At, Value } from "../tables.ts";

const FORMATS = new Map(
  Object.entries({
    date: "date",
    "date-time": "datetime",
    time: "time",
    uuid: "uuid",
    email: "email",
    uri: "url",
    url: "url",
    byte: "bytes",
    binary: "bytes",
    decimal: "decimal",
  }),
);
const UNSAID = ["multipleOf", "minItems", "maxItems", "uniqueItems", "not"];
const LONG_TEXT = /(description|body|content|text|notes?|bio|summary|comment|message|details)$/i;

const isLiteral = (value: unknown): value is Literal => /^(string|number|boolean)$/.test(typeof value);

/** A property that refers to no resource. */
export function valueOfShape(shape: Shape, label: string, at: At, api: Api, notes: Notes): Value {
  const list = shape.type === "array";
  const one = list ? shapeOf(shape.items, api) : shape;
  const value = scalarOf(one, label, at, notes);
  for (const keyword of UNSAID) if (shape[keyword]) notes.leftOut(`${keyword} of ${label}`, at);
  const given = shape.default ?? undefined;
  if (value.type === "json") {
    notes.adapted("These are kept as json, whose inside is not checked", label, at);
    return { type: "json", default: given === undefined ? undefined : JSON.stringify(given) };
  }
  if (typeInfo(value.type)?.kind === "decimal")
    notes.adapted("These numbers go out as strings, to keep every digit", label, at);
  const secret = shape.writeOnly === true || shape.format === "password";
  return {
    ...value,
    list,
    secret,
    default: isLiteral(given) ? given : list ? asList(given).filter(isLiteral) : undefined,
  };
}

function scalarOf(shape: Shape, label: string, at: At, notes: Notes): Value {
  const choices = asList(shape.enum ?? (shape.const === undefined ? [] : [shape.const])).filter(
    (one) => one !== null,
  );
  if (shape.oneOfSeveral) return { type: "json" };
  if (choices.length > 0 && choices.every((one) => typeof one === "string"))
    return { type: "enum", values: choices };
  if (choices.length > 0) notes.leftOut(`The enum of ${label}`, at, "its values are not text");
  const value: Value = { type: typeOf(shape, label), pattern: asText(shape.pattern) };
  // JSON Schema finds a pattern anywhere in the text.
  if (value.pattern && !/^\^|\$$/.test(value.pattern)) value.pattern = `.*(?:${value.pattern}).*`;
  for (const [side, length, bound, exclusive, step] of [
    ["min", "minLength", "minimum", "exclusiveMinimum", 1],
    ["max", "maxLength", "maximum", "exclusiveMaximum", -1],
  ] as const) {
    const [given, beyond] = [shape[isTextual(value.type) ? length : bound], shape[exclusive]];
    if (typeof given === "number") value[side] = given;
    if (typeof beyond !== "number" || !isNumeric(value.type)) continue;
    value[side] = isInteger(value.type) ? beyond + step : beyond;
    if (!isInteger(value.type))
      notes.changed(label, `may also be ${beyond}, because a bound includes its end`, at);
  }
  return value;
}

function typeOf({ type, format, maxLength }: Shape, label: string): string {
  if (type === "integer") return format === "int64" ? "bigint" : "int";
  if (type === "number") return format === "decimal" ? format : format ? "float" : numberType(label);
  if (type !== "string") return type === "boolean" ? type : "json";
  return (
    FORMATS.get(String(format)) ?? (maxLength === undefined && LONG_TEXT.test(label) ? "text" : "string")
  );
}
