import { didYouMean } from "../../../../core/closest.ts";
import { Mistake } from "../../syntax/expression.ts";
import { isTemporal } from "../../syntax/vocabulary.ts";
import type { Entity, Json, Reads, ValueType } from "../domain.ts";
import { described } from "../resolve/value-fields.ts";
import { typedValue } from "../values.ts";

export type Kind =
  | "int"
  | "float"
  | "decimal"
  | "text"
  | "boolean"
  | "date"
  | "datetime"
  | "time"
  | "opaque"
  | "null"
  | "list";

/** A row that an expression can read fields of. */
export interface Row {
  /** Its path as a mapping variable. */
  variable: string;
  entity: Entity;
  reads: Reads;
  /** How many relations were followed to reach it. */
  hops: number;
  /** Whether it is behind an optional reference. */
  optional: boolean;
}

/** A typed part of an expression, as a mapping. */
export interface Term {
  kind: Kind;
  value: Json;
  offset: number;
  /** The conditions under which it has no value. `value` must not be evaluated then, unless it is `plain`. */
  absent: Json[];
  plain?: boolean;
  /** Whether it is written out in the expression, so that it can take the type of what it meets. */
  literal?: boolean;
  /** All that an enum can be. */
  values?: string[] | undefined;
  /** For a list: the variable that stands for each item, and the row or the value that it gives. */
  each?: { variable: string; row?: Row; item?: Term };
}

const KINDS: Record<ValueType["type"], Kind> = {
  string: "text",
  text: "text",
  email: "text",
  url: "text",
  uuid: "text",
  enum: "text",
  int: "int",
  float: "float",
  bigint: "decimal",
  decimal: "decimal",
  boolean: "boolean",
  date: "date",
  datetime: "datetime",
  time: "time",
  json: "opaque",
  bytes: "opaque",
};

export const kindOf = ({ type }: ValueType): Kind => KINDS[type];
export const isNumber = ({ kind }: Term): boolean => kind === "int" || kind === "float" || kind === "decimal";

export function inWords({ kind }: Pick<Term, "kind">): string {
  const words: Partial<Record<Kind, string>> = {
    int: "an int",
    text: "text",
    boolean: "a condition",
    opaque: "json or bytes",
    null: "null",
  };
  return words[kind] ?? `a ${kind}`;
}

/** A term that is worked out from others, and has no value if one of them has none. */
export function derived(kind: Kind, value: Json, from: Term[], offset = from[0]?.offset ?? 0): Term {
  return { kind, value, offset, absent: distinct(from.flatMap(({ absent }) => absent)) };
}

export function distinct(conditions: Json[]): Json[] {
  return [...new Map(conditions.map((condition) => [JSON.stringify(condition), condition])).values()];
}

export function joined(operation: "$and" | "$or", conditions: Json[]): Json {
  const flat = conditions.flatMap((part): Json[] => {
    const inner = isObject(part) ? part[operation] : undefined;
    return Array.isArray(inner) ? inner : [part];
  });
  return flat.length === 1 ? (flat[0] ?? null) : { [operation]: flat };
}

export function negated(condition: Json): Json {
  if (isObject(condition) && condition.$eq) return { $ne: condition.$eq };
  if (isObject(condition) && condition.$ne) return { $eq: condition.$ne };
  return { $not: condition };
}

function isObject(value: Json): value is Record<string, Json> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A term's value, or null where it has none. */
export function orNull({ value, absent, plain }: Term): Json {
  return plain || absent.length === 0 ? value : chosen(joined("$or", absent), null, value);
}

export function chosen(cond: Json, then: Json, otherwise: Json): Json {
  return { $if: { cond, then, else: otherwise } };
}

/** Makes two terms the same kind, so that they can be compared or stand for each other. */
export function alike(left: Term, right: Term, offset: number): [Term, Term] {
  const [a, b] = [adapted(left, right), adapted(right, left)];
  if (a.kind === b.kind || a.kind === "null" || b.kind === "null") return [a, b];
  if (isNumber(a) && isNumber(b)) {
    const kind = a.kind === "decimal" || b.kind === "decimal" ? "decimal" : "float";
    return [
      { ...a, kind },
      { ...b, kind },
    ];
  }
  throw new Mistake(`This mixes ${inWords(left)} with ${inWords(right)}.`, { offset });
}

function adapted(term: Term, other: Term): Term {
  const { kind, value, literal } = term;
  if (kind === "datetime" && other.kind === "date")
    return { ...term, kind: "date", value: { $slice: { value, end: 10 } } };
  if (!literal) return term;
  if (kind === "decimal" && other.kind === "float") return { ...term, kind: "float", value: Number(value) };
  if (kind !== "text" || typeof value !== "string") return term;
  if (other.values && !other.values.includes(value)) {
    throw new Mistake(
      `"${value}" is not one of ${other.values.join(", ")}.`,
      term,
      didYouMean(value, other.values),
    );
  }
  if (!isTemporal(other.kind)) return term;
  const type = { type: other.kind } as ValueType;
  const moment = typedValue(type, value);
  if (moment === undefined) throw new Mistake(`"${value}" is not ${described(type)}.`, term);
  return { ...term, kind: other.kind, value: moment };
}

/** A term as a value of a declared type. */
export function converted(term: Term, type: ValueType): Term {
  const kind = kindOf(type);
  const given = adapted(term, { ...term, kind, literal: false, values: type.values });
  const as = (value: Json): Term => ({ ...given, kind, value, literal: false, values: type.values });
  if (type.type === "enum" && given.kind === "text") {
    const stray = (given.values ?? (given.literal ? [String(given.value)] : [""])).find(
      (value) => !type.values?.includes(value),
    );
    if (stray !== undefined)
      throw new Mistake(`This can be something other than ${type.values?.join(", ")}.`, term);
  }
  if (kind === "decimal" && isNumber(given)) {
    const places = type.type === "bigint" ? 0 : type.scale;
    if (places !== undefined) return as({ $decimalRound: { value: given.value, places } });
    const isText =
      given.kind === "decimal" && /^\$(var|decimal)/.test(Object.keys(Object(given.value))[0] ?? "");
    return as(isText ? given.value : { $decimal: given.value });
  }
  if (kind === "float" && isNumber(given))
    return as(given.kind === "decimal" ? { $number: given.value } : given.value);
  if (given.kind === kind || given.kind === "null") return { ...given, kind, values: type.values };
  const hint = kind === "int" && isNumber(given) ? "Use round(…), or make the type decimal." : undefined;
  throw new Mistake(`This gives ${inWords(given)}, where ${inWords({ kind })} is needed.`, term, hint);
}
