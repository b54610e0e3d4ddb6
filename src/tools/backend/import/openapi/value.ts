import { stringifyExactJson } from "../../../../core/exact-json.ts";
import { compareNumbers, type ExactNumber, isNumber } from "../../../../core/exact-number.ts";
import { asList, asText } from "../../../document/members.ts";
import type { Api } from "../../../openapi/api.ts";
import { type Shape, shapeOf } from "../../../openapi/shape.ts";
import { isInteger, isNumeric, isTextual, typeInfo } from "../../syntax/field-types.ts";
import type { Literal } from "../../syntax/spec.ts";
import { numberType } from "../loose-types.ts";
import type { Notes } from "../notes.ts";
import { type At, numberOf, type Value } from "../tables.ts";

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

/** A spec holds a long number as text. */
function literalOf(value: unknown): Literal | undefined {
  if (isNumber(value)) return numberOf(String(value));
  return typeof value === "string" || typeof value === "boolean" ? value : undefined;
}

/** A property that refers to no resource. */
export function valueOfShape(shape: Shape, label: string, at: At, api: Api, notes: Notes): Value {
  const list = shape.type === "array";
  const one = list ? shapeOf(shape.items, api) : shape;
  const value = scalarOf(one, label, at, notes);
  for (const keyword of UNSAID) if (shape[keyword]) notes.leftOut(`${keyword} of ${label}`, at);
  const given = shape.default ?? undefined;
  if (value.type === "json") {
    notes.adapted("These are kept as json, whose inside is not checked", label, at);
    return { type: "json", default: given === undefined ? undefined : stringifyExactJson(given) };
  }
  if (typeInfo(value.type)?.kind === "decimal")
    notes.adapted("These numbers go out as strings, to keep every digit", label, at);
  const secret = shape.writeOnly === true || shape.format === "password";
  return {
    ...value,
    list,
    secret,
    default: literalOf(given) ?? (list ? asList(given).flatMap((item) => literalOf(item) ?? []) : undefined),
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
    if (isNumber(given)) value[side] = numberOf(String(given));
    if (!isNumber(beyond) || !isNumeric(value.type)) continue;
    value[side] = numberOf(String(isInteger(value.type) ? nextWhole(beyond, step) : beyond));
    if (!isInteger(value.type))
      notes.changed(label, `may also be ${beyond}, because a bound includes its end`, at);
  }
  return value;
}

/** The first whole number past a bound. */
function nextWhole(bound: number | bigint | ExactNumber, step: 1 | -1): bigint | number {
  const [, whole] = /^(-?\d+)(\.\d+)?$/.exec(String(bound)) ?? [];
  if (whole === undefined) return (step > 0 ? Math.floor : Math.ceil)(Number(bound)) + step;
  return BigInt(whole) + BigInt(compareNumbers(whole, bound) === step ? 0 : step);
}

function typeOf({ type, format, maxLength }: Shape, label: string): string {
  if (type === "integer") return format === "int64" ? "bigint" : "int";
  if (type === "number") return format === "decimal" ? format : format ? "float" : numberType(label);
  if (type !== "string") return type === "boolean" ? type : "json";
  return (
    FORMATS.get(String(format)) ?? (maxLength === undefined && LONG_TEXT.test(label) ? "text" : "string")
  );
}
