import * as casts from "../static/casts.ts";
import * as collections from "../static/collections.ts";
import * as comparison from "../static/comparison.ts";
import * as dateFormats from "../static/date-formats.ts";
import * as dates from "../static/dates.ts";
import * as decimals from "../static/decimals.ts";
import { queryPath } from "../static/json-path.ts";
import * as numbers from "../static/numbers.ts";
import { machineFor } from "../static/pattern-machine.ts";
import * as patterns from "../static/patterns.ts";
import * as text from "../static/text.ts";
import { asInteger, asText, get } from "../static/values.ts";
import { offsetAt } from "../static/zones.ts";

/** What is known of a value before the mapping runs. With `?`, it may be null too. */
export type ValueType = `${"string" | "number" | "boolean" | "list"}${"" | "?"}` | "unknown";

export type PureFunction = (...args: unknown[]) => unknown;

/** `x` takes one value, `[a, b]` two, `[a, …]` one or more, and a list of names an object. `?` marks an optional one. */
export type Arguments = "x" | "[a, b]" | "[a, …]" | string[];

export interface FunctionOperation {
  /** The function's name in the runtime. */
  name: string;
  takes: Arguments;
  /** With `?`, it is null exactly when the first argument is. */
  gives: ValueType;
}

const byName = new Map<string, PureFunction>();

function from<Module extends object>(module: Module) {
  return (name: keyof Module & string, takes: Arguments, gives: ValueType = "unknown"): FunctionOperation => {
    byName.set(name, module[name] as PureFunction);
    return { name, takes, gives };
  };
}

const compares = from(comparison);
const counts = from(numbers);
const exact = from(decimals);
const writes = from({ ...text, ...patterns });
const converts = from(casts);
const gathers = from({ ...collections, get, queryPath });
const times = from({ ...dates, ...dateFormats });

/** The operations that are one call of a pure function. */
export const functionOperations = new Map(
  Object.entries({
    $get: gathers("get", ["from", "key"]),
    $eq: compares("equal", "[a, b]", "boolean"),
    $lt: compares("lessThan", "[a, b]", "boolean"),
    $lte: compares("atMost", "[a, b]", "boolean"),
    $gt: compares("greaterThan", "[a, b]", "boolean"),
    $gte: compares("atLeast", "[a, b]", "boolean"),
    $in: compares("isIn", "[a, b]", "boolean"),
    $not: compares("not", "x", "boolean"),

    $add: counts("add", "[a, …]", "number"),
    $sub: counts("subtract", "[a, b]", "number"),
    $mul: counts("multiply", "[a, …]", "number"),
    $div: counts("divide", "[a, b]", "number"),
    $mod: counts("remainder", "[a, b]", "number"),
    $abs: counts("abs", "x", "number?"),
    $round: counts("round", ["value", "places?", "mode?"], "number?"),
    $sum: counts("sum", ["over"], "number"),
    $avg: counts("average", ["over"]),

    $decimal: exact("toDecimal", "x", "string?"),
    $decimalAdd: exact("decimalAdd", "[a, …]", "string"),
    $decimalSub: exact("decimalSubtract", "[a, b]", "string"),
    $decimalMul: exact("decimalMultiply", "[a, …]", "string"),
    $decimalDiv: exact("decimalDivide", ["value", "by", "places?", "mode?"], "string"),
    $decimalMod: exact("decimalRemainder", "[a, b]", "string"),
    $decimalAbs: exact("decimalAbs", "x", "string?"),
    $decimalRound: exact("decimalRound", ["value", "places?", "mode?"], "string?"),
    $decimalCompare: exact("decimalCompare", "[a, b]", "number"),
    $decimalMin: exact("decimalMin", "[a, …]", "string"),
    $decimalMax: exact("decimalMax", "[a, …]", "string"),
    $decimalSum: exact("decimalSum", ["over"], "string"),

    $join: writes("join", ["parts", "sep?"], "string"),
    $concat: writes("concat", "[a, …]", "string"),
    $lower: writes("lower", "x", "string?"),
    $upper: writes("upper", "x", "string?"),
    $trim: writes("trim", "x", "string?"),
    $length: writes("lengthOf", "x", "number"),
    $contains: writes("contains", "[a, b]", "boolean"),
    $startsWith: writes("startsWith", "[a, b]", "boolean"),
    $endsWith: writes("endsWith", "[a, b]", "boolean"),
    $split: writes("split", ["value", "sep"], "list?"),
    $replace: writes("replace", ["value", "find", "with"], "string?"),
    $slice: writes("slice", ["value", "start?", "end?"]),
    $padStart: writes("padStart", ["value", "width", "fill?"], "string?"),
    $padEnd: writes("padEnd", ["value", "width", "fill?"], "string?"),
    $matches: writes("matches", ["value", "pattern"], "boolean"),
    $extract: writes("extract", ["value", "pattern"]),
    $replaceMatches: writes("replaceMatches", ["value", "pattern", "with"], "string?"),

    $string: writes("toText", "x", "string?"),
    $number: converts("toNumber", "x", "number?"),
    $boolean: converts("toBoolean", "x", "boolean?"),
    $type: converts("typeName", "x", "string"),
    $fail: converts("fail", "x"),

    $min: gathers("min", ["over"]),
    $max: gathers("max", ["over"]),
    $reverse: gathers("reverse", ["over"], "list"),
    $flatten: gathers("flatten", ["over"], "list"),
    $entries: gathers("entries", "x", "list"),
    $fromEntries: gathers("fromEntries", ["over"]),
    $merge: gathers("merge", "x"),
    $compact: gathers("compact", "x"),

    $parseDate: times("parseDate", ["value", "format?", "zone?"], "string?"),
    $formatDate: times("formatDate", ["value", "format", "zone?"]),
    $dateAdd: times("dateAdd", ["value", "amount", "unit", "zone?"], "string?"),
    $dateDiff: times("dateDiff", ["from", "to", "unit", "zone?"], "number"),
    $dateCompare: times("dateCompare", "[a, b]", "number"),
  }),
);

/** What `$ref` is rewritten to. */
const pathFunctions = [
  gathers("elementAt", "x"),
  gathers("memberNamed", "x"),
  gathers("queryPath", "x", "list"),
];

/** All that a program can call, by name. */
export const pureFunctions: ReadonlyMap<string, PureFunction> = byName;

export const resultTypes = new Map(
  [...functionOperations.values(), ...pathFunctions].map(({ name, gives }) => [name, gives]),
);

/** What stands for an optional argument that is left out before one that is given. */
export function defaultOf(operation: string, argument: string): number | null {
  return argument === "start" || (argument === "places" && operation !== "$decimalDiv") ? 0 : null;
}

/** By an argument's name, what throws if a constant given for it could never work. */
export const argumentChecks = new Map<string, (value: unknown) => unknown>(
  Object.entries({
    sep: asText,
    places: decimals.asPlaces,
    mode: decimals.asRounding,
    width: asInteger,
    amount: asInteger,
    unit: dates.asUnit,
    format: dateFormats.formatParts,
    zone: (zone: unknown) => offsetAt(0, zone),
    pattern: (pattern: unknown) => machineFor(asText(pattern)),
  }),
);

export const keyedLoops = {
  indexBy: collections.indexBy,
  groupBy: collections.groupBy,
  uniqueBy: collections.uniqueBy,
  sortBy: collections.sortBy,
  sortDescendingBy: collections.sortDescendingBy,
};
