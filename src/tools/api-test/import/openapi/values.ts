import RandExp from "randexp";
import { ExactNumber } from "../../../../core/exact-number.ts";
import { asList } from "../../../document/members.ts";
import type { Api } from "../../../openapi/api.ts";
import { patternFault, strictPattern } from "../../../openapi/json-schema.ts";
import { membersOf, numberIn, type Shape, shapeOf } from "../../../openapi/shape.ts";
import { literal } from "../../values/template.ts";

export interface SampleContext {
  api: Api;
  /** A reference to ten letters that differ from run to run. */
  unique: string;
  /** 0 for a new thing, and 1 for the values that change it. */
  turn: number;
  /** Another number at each call, for values that cannot hold `unique`. */
  next(): number;
  /** The id of the thing that a member refers to, if one can be made. */
  refer(member: string): string | undefined;
}

export const UNIQUE_LENGTH = 10;
export const MAX_TEXT_LENGTH = 2000;
export const IS_REFERENCE = /^_?id$|[a-z](Id|ID|_id)s?$/;
const OFTEN_UNIQUE = /^_?id$|name|title|slug|sku|label|login|handle|key|reference/i;
const MAX_DEPTH = 5;

/** A value that the schema allows. Of optional members it has the plain ones, near the top. */
export function sampleOf(shape: Shape, name: string, making: SampleContext, depth = 0): unknown {
  const { api, turn } = making;
  const choices = asList(shape.enum).filter((one) => one !== null);
  const example = [shape.example, asList(shape.examples)[0], shape.default].find((one) => one != null);
  if (shape.const !== undefined) return literal(shape.const);
  if (choices.length > 0) return literal(choices[turn % choices.length]);
  // An id that the client chooses must not be that of something which exists.
  if (shape.type === "integer" && /^_?id$/.test(name) && (rangeOf(shape).high ?? 1e9) >= 1e9)
    return "{{$randomInt}}";
  if (shape.type === "boolean") return turn === 0;
  if (shape.type === "integer" || shape.type === "number") {
    // Nothing is added to a long number, and no number is made up between long bounds.
    const required = [Number(shape.minimum) > 0 && shape.minimum, Number(shape.maximum) < 0 && shape.maximum];
    const long = [example, ...required].find(isLong);
    return long === undefined ? numberOf(shape, Number(example ?? 1) + turn) : literal(long);
  }
  if (shape.type === "array") {
    const length = Math.min(numberIn(shape, "minItems") || 1, numberIn(shape, "maxItems") ?? 50, 50);
    const item = (index: number) =>
      sampleOf(shapeOf(shape.items, api), name, { ...making, turn: turn + index }, depth + 1);
    return depth >= MAX_DEPTH
      ? []
      : Array.from({ length: depth > 2 ? 1 : length }, (_, index) => item(index));
  }
  if (shape.type !== "object")
    return textOf(shape, name, typeof example === "string" ? example : undefined, making);
  const all = depth < MAX_DEPTH ? membersOf(shape, api) : [];
  const members = all.flatMap(([member, inner]) => {
    const needed = shape.required.includes(member) || all.length === 1;
    const element = inner.type === "array" ? shapeOf(inner.items, api) : inner;
    const plain =
      depth <= 1 && element.type !== "object" && element.type !== undefined && !IS_REFERENCE.test(member);
    if (inner.readOnly === true || !(needed || plain)) return [];
    return [[member, making.refer(member) ?? sampleOf(inner, member, making, depth + 1)]];
  });
  return Object.fromEntries(members);
}

function isLong(value: unknown): boolean {
  return (
    value instanceof ExactNumber || (typeof value === "number" && Math.abs(value) >= Number.MAX_SAFE_INTEGER)
  );
}

/** The least and the greatest number that a schema allows, where it says. */
export function rangeOf(shape: Shape): { low?: number; high?: number; step: number } {
  const [min, max, over, under] = ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"].map(
    (keyword) => numberIn(shape, keyword),
  );
  const room = ((max ?? under ?? Number.POSITIVE_INFINITY) - (min ?? over ?? Number.NEGATIVE_INFINITY)) / 4;
  const grid = numberIn(shape, "multipleOf") || (shape.type === "integer" ? 1 : undefined);
  const step = grid ?? Math.min(1, room || 1);
  const onGrid = (value: number | undefined, round: (x: number) => number) =>
    value === undefined || !grid
      ? value
      : grid === 1
        ? round(value)
        : Number((round(Number((value / grid).toPrecision(15))) * grid).toPrecision(15));
  return {
    low: onGrid(min ?? (over === undefined ? undefined : over + step), Math.ceil),
    high: onGrid(max ?? (under === undefined ? undefined : under - step), Math.floor),
    step,
  };
}

export function numberOf(shape: Shape, near: number): number {
  const { low = Number.NEGATIVE_INFINITY, high = Number.POSITIVE_INFINITY, step } = rangeOf(shape);
  const wanted = Number.isFinite(near) ? near : 1;
  const onGrid = shape.multipleOf ? Number((Math.ceil(wanted / step) * step).toPrecision(15)) : wanted;
  return Math.min(
    wanted < low ? low + (wanted > 1 && low + step <= high ? step : 0) : Math.max(onGrid, low),
    high,
  );
}

function textOf(shape: Shape, name: string, example: string | undefined, making: SampleContext): unknown {
  const { unique, turn, next } = making;
  // Later members get later times, so that an end comes after its start.
  const time = (): string =>
    new Date(Date.UTC(/birth|born/i.test(name) ? 1980 : 2040, 0, 1 + (next() % 3000), 9)).toISOString();
  const formats: Record<string, () => string> = {
    email: () => `${unique}@example.com`,
    uuid: () => "{{$uuid}}",
    date: () => time().slice(0, 10),
    "date-time": () => time().replace(".000", ""),
    time: () => "09:00:00Z",
    duration: () => "PT1H",
    uri: () => `https://example.com/${unique}`,
    url: () => `https://example.com/${unique}`,
    hostname: () => `${unique}.example.com`,
    ipv4: () => "192.0.2.1",
    ipv6: () => "2001:db8::1",
    byte: () => "c2FtcGxl",
    decimal: () => `${turn + 1}.50`,
  };
  const format = String(
    shape.format ?? (/e-?mail$/i.test(name) ? "email" : /ur[il]$/i.test(name) ? "uri" : ""),
  );
  const [min, max] = [
    Math.min(numberIn(shape, "minLength") ?? 0, MAX_TEXT_LENGTH),
    numberIn(shape, "maxLength") ?? MAX_TEXT_LENGTH,
  ];
  if (Object.hasOwn(formats, format) && (shape.format || !shape.pattern)) return formats[format]?.();
  if (typeof shape.pattern === "string")
    return literal(matching(shape.pattern, min, max, next()) ?? example ?? "a");
  if (example && !OFTEN_UNIQUE.test(name) && example.length >= min && example.length <= max)
    return literal(example);
  if (max < UNIQUE_LENGTH) return matching(`^[a-z]{${max}}$`, max, max, next()) ?? "";
  const word = /password/i.test(name) ? "Aa1!" : name.toLowerCase().replace(/[^a-z]/g, "");
  return word.slice(0, max - UNIQUE_LENGTH).padEnd(min - UNIQUE_LENGTH, "x") + unique;
}

/** The same text for the same seed. */
function matching(pattern: string, min: number, max: number, seed: number): string | undefined {
  const strict = strictPattern(pattern);
  if (patternFault(strict) || /\{\d*,?\d{4}/.test(pattern)) return undefined;
  let state = seed;
  try {
    const maker = Object.assign(new RandExp(pattern), { max: Math.min(Math.max(min, 8), 64) });
    maker.randInt = (from, to) => {
      state = (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x9e3779b9) >>> 0;
      return from + ((state >>> 8) % (to - from + 1));
    };
    const fitting = Array.from({ length: 30 }, () => maker.gen()).filter(
      (text) => text.length >= Math.max(min, 1) && text.length <= max && new RegExp(strict, "u").test(text),
    );
    return fitting.find((text) => text.length > 3 && /^[\w.-]+$/.test(text)) ?? fitting[0];
  } catch {
    return undefined;
  }
}
