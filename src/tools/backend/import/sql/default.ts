import { isNumeric, isTemporal } from "../../syntax/field-types.ts";
import type { Literal } from "../../syntax/spec.ts";
import { type Expression, numberOf, type Value } from "../tables.ts";

const NOW =
  /^(now|current_(timestamp|date|time)|local(time|timestamp)|cur(date|time)|utc_\w+|get(utc)?date|sys(utc)?date\w*|systimestamp|(clock|statement|transaction)_timestamp)$/;
const UUID = /^(gen_random_uuid|uuid_generate_v\w+|uuid(v\d)?|newid|newsequentialid)$/;

/** Gives a value the default that this expression means. False if a spec cannot say it. */
export function setDefault(value: Value, given: Expression): boolean {
  delete value.default;
  if (given.form === "other") return false;
  if (isTemporal(value.type) && isNow(given)) value.default = "now";
  else if (given.form !== "apply") {
    // MySQL and SQLite take a text in double quotes, which elsewhere is a name.
    const literal = given.form === "column" ? given.name : literalOf(given, value.type);
    // MySQL's date of zeros stands for none.
    const isZero = isTemporal(value.type) && String(literal).startsWith("0000-00-00");
    if (isZero) value.optional = true;
    if (literal === null || isZero) return true;
    // tinyint(1) is mostly a boolean, but not with such a default.
    if (value.type === "boolean" && /^(-\d+|[2-9]|[1-9]\d+)$/.test(String(literal))) value.type = "int";
    const items = value.list ? itemsOf(String(literal)).map((item) => asType(value.type, item)) : undefined;
    if (items?.length !== 0) value.default = items ?? asType(value.type, literal);
  } else if (given.name === "nextval" || UUID.test(given.name)) value.generated = true;
  else if (given.name === "array" && value.list) {
    const items = given.operands.flatMap((item) =>
      item.form === "value" ? (literalOf(item, value.type) ?? []) : [],
    );
    if (items.length < given.operands.length) return false;
    if (items.length > 0) value.default = items.map((item) => asType(value.type, item));
  } else return false;
  return true;
}

/** As text, `1.10` is not `1.1`. */
function literalOf({ value, digits }: Expression & { form: "value" }, type: string): Literal | null {
  return digits !== undefined && !isNumeric(type) && type !== "boolean" ? digits : value;
}

function isNow(given: Expression): boolean {
  if (given.form === "value") return /^now(\(\))?$/i.test(String(given.value));
  if (given.form !== "apply") return false;
  const operands = given.operands.filter(
    (one) => !(one.form === "value" && /^(localtime|utc)$/i.test(`${one.value}`)),
  );
  const last = operands.at(-1);
  return (
    NOW.test(given.name) || (/^(timezone|datetime|date|strftime)$/.test(given.name) && !!last && isNow(last))
  );
}

/** Dumps quote numbers, and write booleans as digits or letters. */
export function asType(type: string, literal: Literal): Literal {
  const text = String(literal);
  if (type === "boolean")
    return /^(1|t|true|y|yes|on)$/i.test(text) || (/^(0|f|false|n|no|off)$/i.test(text) ? false : literal);
  if (isNumeric(type)) return /^-?\d+(\.\d+)?$/.test(text) ? numberOf(text) : literal;
  if (type === "bytes")
    return Buffer.from(text.replace(/^\\x/, ""), /^\\x/.test(text) ? "hex" : "utf8").toString("base64");
  const moment = /^(\d{4}-\d\d-\d\d)[ T](\d\d:\d\d:\d\d(?:\.\d+)?)(?:([-+]\d\d):?(\d\d)?)?$/.exec(text);
  if (type !== "datetime" || !moment) return text;
  return `${moment[1]}T${moment[2]}${moment[3] ? `${moment[3]}:${moment[4] ?? "00"}` : "Z"}`;
}

/** `{a,"b c"}` */
function itemsOf(array: string): string[] {
  const items = array.replace(/^\{|\}$/g, "").matchAll(/"((?:[^"\\]|\\.)*)"|[^,\s][^,]*/g);
  return [...items].map(([whole, quoted]) => quoted?.replace(/\\(.)/g, "$1") ?? whole.trim());
}
