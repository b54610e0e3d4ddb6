import { anchors } from "../../syntax/anchors.ts";
import { isOrdered, isTemporal, isTextual, typeInfo } from "../../syntax/field-types.ts";
import { snakeCase, sqlName } from "../../syntax/names.ts";
import type { FieldSpec, Literal } from "../../syntax/spec.ts";
import { MOST_DIGITS as MAX_DIGITS } from "../../syntax/static/decimal.ts";
import { isOneOf, SCALARS } from "../../syntax/vocabulary.ts";
import type { Column, Json, Origin, ValueType } from "../domain.ts";
import {
  anchored,
  compareValues,
  describeType,
  maxLength,
  patternFault,
  typedValue,
  violation,
} from "../values.ts";
import type { Declared } from "./draft.ts";
import type { Problems } from "./findings.ts";
import { problems } from "./problems.ts";

const MAX_VARCHAR_LENGTH = 10_485_760;

/** Every state that a workflow names, the initial one first. */
function statesOf({ transitions = [] }: FieldSpec): string[] {
  return [...new Set(transitions.flatMap(({ from, to }) => [...from, to]))];
}

/** The column of a field that holds values, not references. */
export function valueColumn(field: Declared, isKey: boolean, found: Problems): Column {
  const { name, description, was, at, prefix } = field;
  const type = valueType(field, found);
  const origin = originOf(field, isKey);
  const column: Column = {
    ...type,
    name,
    member: name,
    column: field.column ?? sqlName(snakeCase(name) || name),
    description,
    origin,
    optional: field.optional === true && !field.list && origin === "given",
    secret: field.secret === true,
    prefix,
    moves: field.moves,
    was,
    at,
  };
  const literal = (what: "default" | "example", given: Literal): Json | undefined => {
    const value = typedValue(type, given);
    const why = value === undefined ? `is not ${describeType(type)}` : violation(type, value);
    if (why) found.add(anchors.part(at, what), problems.badValue(field.label, what, why));
    return why ? undefined : value;
  };
  for (const { to } of field.moves?.filter((move) => !type.values?.includes(move.to)) ?? []) {
    found.unknown(
      at,
      problems.badValue(field.label, "move", `is to "${to}", which is not one of its values`),
      to,
      type.values ?? [],
    );
  }
  for (const { from } of field.moves ?? [])
    if (type.values?.includes(from)) found.add(at, problems.idleMove(field.label, from));
  const given = field.default;
  if (field.example !== undefined) column.example = literal("example", field.example);
  if (given === undefined || origin === "created" || origin === "updated") return column;
  if (origin !== "given") {
    const agrees = origin === "state" && given === type.values?.[0];
    if (!agrees)
      found.add(
        anchors.part(at, "default"),
        problems.misfit(field.label, "a default", "the service sets it"),
      );
  } else if (isTemporal(type.type) && (given === "now" || given === "today")) column.defaultsToNow = true;
  else if (Array.isArray(given) !== Boolean(field.list)) {
    found.add(
      anchors.part(at, "default"),
      problems.badValue(field.label, "default", `must ${field.list ? "" : "not "}be a list`),
    );
  } else
    column.default = Array.isArray(given)
      ? given.map((item) => literal("default", item) ?? null)
      : literal("default", given);
  return column;
}

function originOf({ name, type, generated, list, computed }: FieldSpec, isKey: boolean): Origin {
  if (type === "sequence") return "sequence";
  if (type === "workflow") return "state";
  if (type === "datetime" && !list && computed === undefined && /^(created|updated)At$/.test(name)) {
    return name === "createdAt" ? "created" : "updated";
  }
  if (typeInfo(type)?.generates === "identity")
    return generated || (isKey && /(^id|Id|ID|_id)$/.test(name)) ? "identity" : "given";
  return generated || (isKey && type === "uuid") ? "uuid" : "given";
}

export function valueType(field: Declared, found: Problems): ValueType {
  const { label, at, list, precision, scale, pattern } = field;
  if (field.type === "sequence") return { type: "string" };
  const values = field.type === "workflow" ? statesOf(field) : (field.values ?? []);
  if (!isOneOf(SCALARS, field.type)) {
    if (values.length === 0)
      found.add(at, problems.incomplete(label, field.type === "enum" ? "values" : "a transition"));
    const twice = values.find((value, index) => values.indexOf(value) !== index);
    const unfit = values.find((value) => /[\p{Cc}\p{Cs}]/u.test(value) || value === "");
    if (twice !== undefined) found.add(at, problems.badValue(label, "values", `hold "${twice}" twice`));
    if (unfit !== undefined)
      found.add(at, problems.badValue(label, "values", "must not be empty or hold control characters"));
    return { type: "enum", values, list };
  }
  const type: ValueType = { type: field.type, list };
  const refuse = (what: string, why: string): void =>
    found.add(anchors.part(at, what), problems.badValue(label, what, why));
  if (precision !== undefined && field.type === "decimal") {
    if (precision < 1 || precision > MAX_DIGITS || (scale ?? 0) < 0 || (scale ?? 0) > precision) {
      refuse("precision", `must be from 1 to ${MAX_DIGITS}, and no less than the scale`);
    } else Object.assign(type, { precision, scale: scale ?? 0 });
  }
  if (pattern !== undefined && isTextual(field.type)) {
    const fault = patternFault(pattern);
    if (fault) refuse("pattern", `cannot be used: ${fault}`);
    else type.pattern = anchored(pattern);
  }
  for (const side of ["min", "max"] as const) {
    const given = field[side];
    if (given === undefined || !(isTextual(field.type) || isOrdered(field.type))) continue;
    const bound = typedValue({ type: isTextual(field.type) ? "int" : field.type }, given);
    if (
      isTextual(field.type) &&
      (typeof bound !== "number" || bound < Number(side === "max") || bound > MAX_VARCHAR_LENGTH)
    ) {
      refuse(side, "is not a length");
    } else if (typeof bound === "number" || typeof bound === "string") type[side] = bound;
    else refuse(side, `is not ${describeType(type)}`);
  }
  const most = maxLength(type) ?? type.max;
  if (type.min !== undefined && most !== undefined && compareValues(type.type, type.min, most) > 0) {
    refuse("min", `is greater than its max, ${most}`);
  }
  return type;
}
