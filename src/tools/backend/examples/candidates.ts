import RandExp from "randexp";
import { capitalised } from "../../../core/capitalised.ts";
import type { Random } from "../../../core/random.ts";
import { decimalAdd, decimalRound } from "../../mapping/index.ts";
import type { Column, Json } from "../model/domain.ts";
import { inWords } from "../model/names.ts";
import { greatestLength, typedValue, violation } from "../model/values.ts";
import { isNumeric, isTemporal, isTextual } from "../syntax/vocabulary.ts";

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const LONGEST_TEXT = 20_000;
const PATTERN_TRIES = 30;

/** What a value is made from. */
export interface Surroundings {
  random: Random;
  /** The moment that dates are counted from. */
  origin: number;
}

/** A value as the service would give it back, if the column takes it. For a list, it is one item. */
export function admitted(column: Column, given: Json | undefined): Json | undefined {
  if (given === undefined || given === null || typeof given === "object") return undefined;
  const { type, scale } = column;
  const plain = typedValue(column, type === "json" ? JSON.stringify(given) : given);
  const value =
    plain !== undefined && type === "decimal" && scale !== undefined ? decimalRound(plain, scale) : plain;
  return value === undefined || violation(column, value) ? undefined : value;
}

/** A value that reads well in seed data. It differs from row to row, and grows from column to column. */
export function plausible(
  column: Column,
  serial: number,
  place: number,
  around: Surroundings,
): Json | undefined {
  const { type, values = [], min, max } = column;
  const words = capitalised(inWords(column.name));
  const moment = around.origin + (serial * 40 + place) * DAY;
  const usual: Record<string, Json> = {
    email: `person${serial}${place}@example.com`,
    url: `https://example.com/${serial}/${place}`,
    uuid: `00000000-0000-4000-8000-${String(serial * 10_000 + place).padStart(12, "0")}`,
    int: serial + place,
    bigint: serial + place,
    float: serial + place + 0.5,
    decimal: `${10 * (serial + place)}.50`,
    boolean: true,
    date: asMoment("date", moment),
    datetime: asMoment("datetime", moment),
    time: asMoment("time", 8 * HOUR + place * HOUR + serial * MINUTE),
    bytes: btoa(`bytes ${serial}`),
    enum: values[0] ?? "",
  };
  if (type === "json") return column.example ?? { note: words };
  const text = `${words} ${serial}`;
  const fitted = [...text.padEnd(Number(min ?? 0), "x")]
    .slice(-(greatestLength(column) ?? LONGEST_TEXT))
    .join("");
  const bounds = isTextual(type)
    ? [padded(column, usual[type], Number(min ?? 0)), "a@b.co", "http://a.b"]
    : [nudged(type, min, serial + place), nudged(type, max, -serial), min, max, 0];
  const found = [column.example, usual[type] ?? fitted, ...bounds]
    .map((value) => admitted(column, value))
    .find((value) => value !== undefined);
  return found ?? fromPattern(column, column.pattern, around.random);
}

function padded({ type }: Column, text: Json | undefined, length: number): Json | undefined {
  return typeof text !== "string"
    ? undefined
    : type === "email"
      ? text.padStart(length, "x")
      : text.padEnd(length, "x");
}

/** Another value to try: near a constant of the rules, near one of the values that it is compared with, or at a bound. */
export function another(
  column: Column,
  constants: Json[],
  neighbours: Json[],
  around: Surroundings,
): Json | undefined {
  const { random, origin } = around;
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
    return admitted(
      column,
      random.below(8) === 0 ? sum : nudged(type, start, random.below(6) === 0 ? step / 100 : step),
    );
  }
  if (isTemporal(type)) {
    const start = random.pick([asMoment(type, origin), min, max, ...constants, ...neighbours, ...neighbours]);
    return admitted(
      column,
      nudged(type, start, step, type === "date" ? DAY : (random.pick([MINUTE, HOUR, DAY]) ?? DAY)),
    );
  }
  const texts = [...constants, ...neighbours].filter((text) => typeof text === "string");
  const [text = "", fresh] = [
    random.pick(texts),
    String(plausible(column, 1 + random.below(900), 0, around) ?? ""),
  ];
  const length = Math.min(Math.abs(step), LONGEST_TEXT);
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
    : admitted(column, random.pick(forms));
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
    const value = admitted(column, generator.gen());
    if (value !== undefined) return value;
  }
  return undefined;
}

/** A number or a moment, moved by so many units. */
export function nudged(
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

function asMoment(type: string, time: number): string {
  const text = new Date(time).toISOString();
  return type === "date" ? text.slice(0, 10) : type === "time" ? text.slice(11, 19) : text;
}

/** The numbers and texts that a mapping expression holds. */
export function constantsIn(expression: Json): Json[] {
  if (typeof expression === "string" || typeof expression === "number") return [expression];
  if (typeof expression !== "object" || expression === null) return [];
  return Object.entries(expression).flatMap(([name, part]) =>
    /^(\$var|as|unit|mode)$/.test(name) ? [] : constantsIn(part),
  );
}
