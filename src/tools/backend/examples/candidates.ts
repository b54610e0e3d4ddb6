import RandExp from "randexp";
import { capitalised } from "../../../core/capitalised.ts";
import type { Random } from "../../../core/random.ts";
import { decimalAdd, decimalRound } from "../../mapping/index.ts";
import type { Column, Formula, Json } from "../model/domain.ts";
import { toMapping } from "../model/expression/to-mapping.ts";
import { maxLength, typedValue, violation } from "../model/values.ts";
import type { FieldType } from "../syntax/field-types.ts";
import { FIELD_TYPES, isNumeric, isTemporal, isTextual, temporalKindOf } from "../syntax/field-types.ts";
import { inWords } from "../syntax/names.ts";

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const MAX_TEXT_LENGTH = 20_000;
const PATTERN_TRIES = 30;

/** What a value is made from. */
export interface ValueSource {
  random: Random;
  /** The moment that dates are counted from. */
  origin: number;
}

/** A value as the service would give it back, if the column takes it. For a list, it is one item. */
export function validValue(column: Column, given: Json | undefined): Json | undefined {
  if (given === undefined || given === null || typeof given === "object") return undefined;
  const { type, scale } = column;
  const plain = typedValue(column, type === "json" ? JSON.stringify(given) : given);
  const value =
    plain !== undefined && type === "decimal" && scale !== undefined ? decimalRound(plain, scale) : plain;
  return value === undefined || violation(column, value) ? undefined : value;
}

interface SampleSeed {
  column: Column;
  /** The field's name in words. */
  words: string;
  /** Counts the rows, from 1. */
  serial: number;
  /** Counts the columns of this type in the row, from 0. */
  place: number;
  moment: number;
}

function sampleText({ column, words, serial }: SampleSeed): string {
  const text = [...`${words} ${serial}`.padEnd(Number(column.min ?? 0), "x")];
  return text.slice(-(maxLength(column) ?? MAX_TEXT_LENGTH)).join("");
}

const SAMPLES: Record<FieldType, (seed: SampleSeed) => Json> = {
  string: sampleText,
  text: sampleText,
  email: ({ serial, place }) => `person${serial}${place}@example.com`,
  url: ({ serial, place }) => `https://example.com/${serial}/${place}`,
  int: ({ serial, place }) => serial + place,
  bigint: ({ serial, place }) => serial + place,
  decimal: ({ serial, place }) => `${10 * (serial + place)}.50`,
  float: ({ serial, place }) => serial + place + 0.5,
  boolean: () => true,
  date: ({ moment }) => asMoment("date", moment),
  datetime: ({ moment }) => asMoment("datetime", moment),
  time: ({ serial, place }) => asMoment("time", (8 + place) * HOUR + serial * MINUTE),
  uuid: ({ serial, place }) => `00000000-0000-4000-8000-${String(serial * 10_000 + place).padStart(12, "0")}`,
  json: ({ words }) => ({ note: words }),
  bytes: ({ serial }) => btoa(`bytes ${serial}`),
  enum: ({ column }) => column.values?.[0] ?? "",
};

/** A value that reads well in seed data. It differs from row to row, and grows from column to column. */
export function sampleValue(
  column: Column,
  serial: number,
  place: number,
  source: ValueSource,
): Json | undefined {
  const { type, min, max } = column;
  const words = capitalised(inWords(column.name));
  const moment = source.origin + (serial * 40 + place) * DAY;
  const { example } = column;
  const usual = SAMPLES[type]({ column, words, serial, place, moment });
  if (FIELD_TYPES[type].json === "any") return example ?? usual;
  const bounds = isTextual(type)
    ? [padded(column, usual, Number(min ?? 0)), "a@b.co", "http://a.b"]
    : [shifted(type, min, serial + place), shifted(type, max, -serial), min, max, 0];
  const found = [example, usual, ...bounds]
    .map((value) => validValue(column, value))
    .find((value) => value !== undefined);
  return found ?? fromPattern(column, column.pattern, source.random);
}

function padded({ type }: Column, text: Json, length: number): Json {
  return type === "email" ? String(text).padStart(length, "x") : String(text).padEnd(length, "x");
}

/** Another value to try: near a constant of the rules, near one of the values that it is compared with, or at a bound. */
export function nearbyValue(
  column: Column,
  constants: Json[],
  neighbours: Json[],
  source: ValueSource,
): Json | undefined {
  const { random, origin } = source;
  const { type, values, min, max } = column;
  const amounts = constants.map(Number).filter(Number.isFinite);
  const step =
    (random.pick([0, 0, 1, 1, 2, 7, 100, 15_000, ...amounts, ...amounts.map((amount) => amount + 1)]) ?? 0) *
    (random.pick([1, -1]) ?? 1);
  if (values) return random.pick(values);
  if (type === "boolean") return random.below(2) === 0;
  if (isNumeric(type)) {
    const start = random.pick([0, min, max, ...amounts, ...neighbours, ...neighbours]);
    const sum = neighbours
      .map(Number)
      .filter(Number.isFinite)
      .reduce((total, amount) => (random.below(2) ? total + amount : total * amount), 1);
    return validValue(
      column,
      random.below(8) === 0 ? sum : shifted(type, start, random.below(6) === 0 ? step / 100 : step),
    );
  }
  if (isTemporal(type)) {
    const start = random.pick([asMoment(type, origin), min, max, ...constants, ...neighbours, ...neighbours]);
    return validValue(
      column,
      shifted(type, start, step, type === "date" ? DAY : (random.pick([MINUTE, HOUR, DAY]) ?? DAY)),
    );
  }
  const texts = [...constants, ...neighbours].filter((text) => typeof text === "string");
  const [text = "", fresh] = [
    random.pick(texts),
    String(sampleValue(column, 1 + random.below(900), 0, source) ?? ""),
  ];
  const length = Math.min(Math.abs(step), MAX_TEXT_LENGTH);
  const forms = [
    text,
    text + fresh,
    fresh + text,
    fresh.replace(/@.*/, text),
    fresh,
    fresh.toLowerCase(),
    fresh.toUpperCase(),
    ` ${fresh}`,
    fresh.padStart(length, "x").slice(-length || fresh.length),
  ];
  return random.below(4) === 0
    ? fromPattern(column, column.pattern ?? text, random)
    : validValue(column, random.pick(forms));
}

function fromPattern(column: Column, pattern: string | undefined, random: Random): Json | undefined {
  if (pattern === undefined) return undefined;
  let generator: RandExp;
  try {
    generator = new RandExp(pattern.replace(/\\p\{L\w?\}/g, "A"));
  } catch {
    // A rule's constant is tried as a pattern, and need not be one.
    return undefined;
  }
  generator.randInt = (from, to) => from + random.below(to - from + 1);
  for (let attempt = 0; attempt < (pattern === column.pattern ? PATTERN_TRIES : 1); attempt++) {
    generator.max = attempt < 10 ? 8 : Number(column.min ?? 0) * 2;
    const value = validValue(column, generator.gen());
    if (value !== undefined) return value;
  }
  return undefined;
}

/** A number or a moment, moved by so many units. */
export function shifted(
  type: string,
  value: Json | undefined,
  amount: number,
  unit = type === "time" ? MINUTE : DAY,
): Json | undefined {
  if (typeof value !== "string" && typeof value !== "number") return undefined;
  if (isNumeric(type)) return /^-?\d+(\.\d+)?$/.test(String(value)) ? decimalAdd(value, amount) : undefined;
  const text = String(value);
  const time = /^\d{4}-\d\d-\d\d/.test(text)
    ? Date.parse(text)
    : /^\d\d:\d\d/.test(text)
      ? Date.parse(`1970-01-01T${text}Z`)
      : Number.NaN;
  const moved = time + Math.round(amount) * unit;
  return Math.abs(moved) < 8e15 ? asMoment(type, moved) : undefined;
}

/** An instant, in milliseconds, as a value of a date or time type. */
export function asMoment(type: string, time: number): string {
  const [kind, text] = [temporalKindOf(type), new Date(time).toISOString()];
  return kind === "date" ? text.slice(0, 10) : kind === "time" ? text.slice(11, 19) : text;
}

const knownConstants = new WeakMap<Formula, Json[]>();

/** The numbers and texts that evaluating a formula compares or computes with. */
export function constantsOf(formula: Formula): Json[] {
  const found = knownConstants.get(formula) ?? constantsIn(toMapping(formula.expression));
  knownConstants.set(formula, found);
  return found;
}

function constantsIn(expression: Json): Json[] {
  if (typeof expression === "string" || typeof expression === "number") return [expression];
  if (typeof expression !== "object" || expression === null) return [];
  return Object.entries(expression).flatMap(([name, part]) =>
    /^(\$var|as|unit|mode)$/.test(name) ? [] : constantsIn(part),
  );
}
