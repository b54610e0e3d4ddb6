import { compareNumbers, isNumber, isWhole } from "../../../core/exact-number.ts";
import { isRecord, memberOf } from "../../document/members.ts";
import type { Comparisons } from "../suite/suite.ts";
import { toJson, toText } from "../values/json.ts";
import { fill, fillPattern, type Variables } from "../values/template.ts";

type Operator = Exclude<keyof Comparisons, "exists" | "notExists">;

/** Each way in which a value is not a superset of the expected one. With `exact`, is not equal to it. */
export function differences(expected: unknown, actual: unknown, exact = false, at = "$"): string[] {
  const below = (key: string | number): string[] =>
    differences(memberOf(expected, key), memberOf(actual, key), exact, at + segment(key));
  if (Array.isArray(expected) && Array.isArray(actual)) {
    if (expected.length === actual.length) return expected.flatMap((_, index) => below(index));
    return [`${at} should have length ${expected.length}, but has ${actual.length}.`];
  }
  if (isRecord(expected) && isRecord(actual))
    return Object.keys(exact ? { ...expected, ...actual } : expected).flatMap(below);
  const isSame =
    expected === actual || (isNumber(expected) && isNumber(actual) && compareNumbers(expected, actual) === 0);
  return isSame ? [] : [`${at} should be ${toJson(expected)}, but ${stateOf(actual)}.`];
}

function segment(key: string | number): string {
  return typeof key === "string" && /^[A-Za-z_]\w*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}

function stateOf(actual: unknown): string {
  return actual === undefined ? "is absent" : `is ${toJson(actual)}`;
}

function isEqual(actual: unknown, expected: unknown): boolean {
  return differences(expected, actual, true).length === 0;
}

/** Nothing, if the value is of a type that cannot contain it: then `notContains` fails too. */
function contains(actual: unknown, part: unknown): boolean | undefined {
  if (typeof actual === "string") return actual.includes(toText(part));
  if (Array.isArray(actual)) return actual.some((item) => differences(part, item).length === 0);
  return isRecord(actual) && isRecord(part) ? differences(part, actual).length === 0 : undefined;
}

function lengthOf(value: unknown): number {
  if (typeof value === "string") return [...value].length;
  if (Array.isArray(value)) return value.length;
  return isRecord(value) ? Object.keys(value).length : Number.NaN;
}

/** Numbers compare as numbers, also in strings, as decimals and headers are. Other text, such as dates, by its letters. */
function isBelow(a: unknown, b: unknown): boolean {
  const isNumeric = (value: unknown) =>
    isNumber(value) || (typeof value === "string" && /^-?\d+(\.\d+)?$/.test(value));
  if (isNumeric(a) && isNumeric(b)) return compareNumbers(a, b) < 0;
  return typeof a === "string" && typeof b === "string" && a < b;
}

function hasType(value: unknown, type: unknown): boolean {
  if (isNumber(value)) return type === "number" || (type === "integer" && isWhole(value));
  return type === (value === null ? "null" : Array.isArray(value) ? "array" : typeof value);
}

const OPERATORS: Record<Operator, [should: string, holds: (actual: unknown, wanted: unknown) => boolean]> = {
  equals: ["be", isEqual],
  notEquals: ["differ from", (actual, wanted) => !isEqual(actual, wanted)],
  oneOf: ["be one of", (actual, wanted) => [wanted].flat().some((one) => isEqual(actual, one))],
  contains: ["contain", (actual, wanted) => contains(actual, wanted) === true],
  notContains: ["not contain", (actual, wanted) => contains(actual, wanted) === false],
  matches: ["match", (actual, wanted) => wanted instanceof RegExp && wanted.test(toText(actual))],
  type: ["be of the type", hasType],
  length: ["have length", (actual, wanted) => lengthOf(actual) === Number(wanted)],
  minLength: ["have at least length", (actual, wanted) => lengthOf(actual) >= Number(wanted)],
  maxLength: ["have at most length", (actual, wanted) => lengthOf(actual) <= Number(wanted)],
  greaterThan: ["be greater than", (actual, wanted) => isBelow(wanted, actual)],
  lessThan: ["be less than", isBelow],
};

const NAMES = Object.keys(OPERATORS) as Operator[];

/** What was found at a path, in a header or in a variable. */
export interface Found {
  label: string;
  values: unknown[];
  singular: boolean;
  /** It can only be text, so `equals: 3` means "3". */
  isText?: boolean;
}

export function single(label: string, value: unknown, isText = false): Found {
  return { label, values: value === undefined ? [] : [value], singular: true, isText };
}

/** Each comparison that does not hold, in words. An absent value satisfies none but `exists: false`. */
export function compare(found: Found, comparisons: Comparisons, variables: Variables): string[] {
  const { label, values, singular, isText } = found;
  const given = NAMES.filter((name) => comparisons[name] !== undefined);
  const { notExists, exists = notExists === undefined ? given.length === 0 || undefined : !notExists } =
    comparisons;
  if (exists === true && values.length === 0) return [`${label} should exist, but is absent.`];
  if (exists === false && values.length > 0)
    return [`${label} should be absent, but ${stateOf(singular ? values[0] : values)}.`];
  return given.flatMap((name) => {
    const [should, holds] = OPERATORS[name];
    const filled =
      name === "matches"
        ? fillPattern(String(comparisons.matches), variables)
        : fill(comparisons[name], variables);
    const wanted =
      isText && name !== "matches" ? (Array.isArray(filled) ? filled.map(toText) : toText(filled)) : filled;
    const asList =
      !singular && (/length|contains/i.test(name) || (/equals/i.test(name) && Array.isArray(wanted)));
    const subjects = asList ? [values] : values.length > 0 ? values : [undefined];
    const wrong = subjects.filter((subject) => subject === undefined || !holds(subject, wanted));
    if (wrong.length === 0) return [];
    const length = /length/i.test(name) ? lengthOf(wrong[0]) : Number.NaN;
    const state = Number.isNaN(length) ? stateOf(wrong[0]) : `has ${length}`;
    return [`${label} should ${should} ${wanted instanceof RegExp ? wanted : toJson(wanted)}, but ${state}.`];
  });
}
