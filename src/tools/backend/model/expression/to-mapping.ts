import type { Json } from "../domain.ts";
import { type Expression, type Form, type FunctionName, type List, pathOf } from "./expression.ts";

/** A mapping's operations fail on null or have their own rules for it, so every test for null is spelled out. */
interface Lowered {
  value: Json;
  /** The conditions under which it is null. */
  nullIf: Json[];
  /** Whether `value` gives null by itself then. Otherwise it must not be evaluated. */
  yieldsNull?: boolean;
}

const ORDERS = { "<": "$lt", "<=": "$lte", ">": "$gt", ">=": "$gte" };
const ON_NUMBERS = { "+": "$add", "-": "$sub", "*": "$mul", "/": "$div", "%": "$mod" };
const ON_DECIMALS = { "+": "$decimalAdd", "-": "$decimalSub", "*": "$decimalMul", "%": "$decimalMod" };

type Lowering = (operands: [Json, Json], node: Form<"call">) => Json;

const unary =
  (operation: string): Lowering =>
  ([value]) => ({ [operation]: value });
const variadic =
  (operation: string): Lowering =>
  (operands) => ({ [operation]: operands });
const shift =
  (unit: string): Lowering =>
  ([value, amount]) => ({ $dateAdd: { value, amount, unit } });
const dateOf = (value: Json): Json => ({ $slice: { value, end: 10 } });

function span(unit: string): Lowering {
  return ([from, to], { operands: [{ kind }] }) => {
    const moment = (value: Json): Json => (kind === "time" ? { $concat: ["2000-01-01T", value] } : value);
    return { $dateDiff: { from: moment(from), to: moment(to), unit } };
  };
}

function rounding(mode: string): Lowering {
  return ([value, places = 0], { kind }) => {
    const rounded = { $decimalRound: { value, places, mode } };
    return kind === "int" ? { $number: rounded } : rounded;
  };
}

function extreme(plain: string, exact: string): Lowering {
  return (operands, { kind }) =>
    kind === "decimal" ? { [exact]: operands } : { [plain]: { over: operands } };
}

const FUNCTIONS: Record<FunctionName, Lowering> = {
  length: unary("$length"),
  lower: unary("$lower"),
  upper: unary("$upper"),
  trim: unary("$trim"),
  startsWith: variadic("$startsWith"),
  endsWith: variadic("$endsWith"),
  contains: variadic("$contains"),
  concat: variadic("$concat"),
  matches: ([value, pattern]) => ({ $matches: { value, pattern } }),
  text: unary("$string"),
  abs: ([value], { kind }) => ({ [kind === "decimal" ? "$decimalAbs" : "$abs"]: value }),
  round: rounding("half-up"),
  floor: rounding("floor"),
  ceil: rounding("ceiling"),
  min: extreme("$min", "$decimalMin"),
  max: extreme("$max", "$decimalMax"),
  date: ([value]) => dateOf(value),
  years: span("years"),
  days: span("days"),
  hours: span("hours"),
  minutes: span("minutes"),
  subtractDates: ([to, from]) => ({ $dateDiff: { from, to, unit: "days" } }),
  addMonths: shift("months"),
  addDays: shift("days"),
  addHours: shift("hours"),
  addMinutes: shift("minutes"),
};

/**
 * An expression as a mapping over the variables `row`, `now`, `today` and `caller`. `rename` gives the key that a
 * row has for a member.
 */
export function toMapping(expression: Expression, rename?: (member: string) => string): Json {
  const variable = (path: string, { nullable }: Expression): Lowered => ({
    value: { $var: path },
    nullIf: nullable ? [isNull({ $var: path })] : [],
    yieldsNull: true,
  });
  const choice = (value: Json, { nullable }: Expression): Lowered => ({
    value,
    nullIf: nullable ? [isNull(value)] : [],
    yieldsNull: true,
  });
  const mappingOf = (node: Expression): Json => orNull(lower(node));
  const each = (list: List, body: Expression): Json => ({
    $map: { over: lower(list).value, as: list.variable, to: mappingOf(body) },
  });

  function lower(node: Expression): Lowered {
    switch (node.form) {
      case "literal":
        return total(node.value);
      case "global":
      case "variable":
        return variable(node.name, node);
      case "column":
        return variable(pathOf(node.row, node.column, rename), node);
      case "list":
        return variable(pathOf(node.row, node.source, rename), node);
      case "widen":
        return lower(node.operand);
      case "convert": {
        const operand = lower(node.operand);
        return { ...operand, value: conversion(node, operand.value) };
      }
      case "arithmetic":
        return arithmetic(node, lower(node.left), lower(node.right));
      case "comparison":
        return comparison(node, lower(node.left), lower(node.right));
      case "in":
        return total(node.comparisons.length > 0 ? join("$or", node.comparisons.map(mappingOf)) : false);
      case "and":
      case "or":
        return total(join(`$${node.form}`, node.operands.map(mappingOf)));
      case "not":
        return total(not(mappingOf(node.operand)));
      case "unknownAs": {
        const { value, nullIf } = lower(node.operand);
        return total(
          node.value ? join("$or", [...nullIf, value]) : join("$and", [...nullIf.map(not), value]),
        );
      }
      case "if":
        return choice(ifElse(mappingOf(node.condition), mappingOf(node.yes), mappingOf(node.no)), node);
      case "coalesce":
        return choice({ $coalesce: node.operands.map(mappingOf) }, node);
      case "call": {
        const operands = node.operands.map(lower);
        return strict(
          FUNCTIONS[node.name](operands.map(({ value }) => value) as [Json, Json], node),
          operands,
        );
      }
      case "aggregate":
        return strict(aggregate(node), [lower(node.list)]);
      case "includes": {
        const sought = lower(node.value);
        return strict({ $in: [sought.value, each(node.list, node.item)] }, [lower(node.list), sought]);
      }
    }
  }

  function aggregate({ name, kind, list, body }: Form<"aggregate">): Json {
    const over = lower(list).value;
    if (!body) return { $length: over };
    if (name === "sum") return { [kind === "decimal" ? "$decimalSum" : "$sum"]: { over: each(list, body) } };
    const test = { over, as: list.variable, where: mappingOf(body) };
    return name === "count"
      ? { $length: { $filter: test } }
      : { [name === "any" ? "$some" : "$every"]: test };
  }

  return mappingOf(expression);
}

function conversion({ kind, scale, operand }: Form<"convert">, value: Json): Json {
  if (kind === "date") return dateOf(value);
  if (kind === "float") return operand.kind === "decimal" ? { $number: value } : value;
  return scale === undefined ? { $decimal: value } : { $decimalRound: { value, places: scale } };
}

function arithmetic({ kind, operator, right }: Form<"arithmetic">, a: Lowered, b: Lowered): Lowered {
  const exact =
    operator === "/"
      ? { $decimalDiv: { value: a.value, by: b.value } }
      : { [ON_DECIMALS[operator]]: [a.value, b.value] };
  const result = strict(kind === "decimal" ? exact : { [ON_NUMBERS[operator]]: [a.value, b.value] }, [a, b]);
  if ((operator !== "/" && operator !== "%") || right.form === "literal") return result;
  const isZero = { $eq: [right.kind === "decimal" ? { $decimalCompare: [b.value, 0] } : b.value, 0] };
  return { ...result, nullIf: [...result.nullIf, isZero] };
}

function comparison(node: Form<"comparison">, a: Lowered, b: Lowered): Lowered {
  const { operator, left } = node;
  if (operator === "==") return total(equality(node, a, b));
  if (operator === "!=") return total(not(equality(node, a, b)));
  const operands =
    left.kind === "decimal" ? [{ $decimalCompare: [a.value, b.value] }, 0] : [a.value, b.value];
  return strict({ [ORDERS[operator]]: operands }, [a, b]);
}

function equality({ left, right }: Form<"comparison">, a: Lowered, b: Lowered): Json {
  if (left.kind === "null" || right.kind === "null") return isNull(orNull(left.kind === "null" ? b : a));
  if (left.kind !== "decimal") return { $eq: [orNull(a), orNull(b)] };
  // "1.0" and "1.00" are one number, so decimals are not compared as text.
  const sameNumber = { $eq: [{ $decimalCompare: [a.value, b.value] }, 0] };
  const same = join("$and", [...[...a.nullIf, ...b.nullIf].map(not), sameNumber]);
  if (a.nullIf.length === 0 || b.nullIf.length === 0) return same;
  return join("$or", [join("$and", [join("$or", a.nullIf), join("$or", b.nullIf)]), same]);
}

/** A value that is never null. */
const total = (value: Json): Lowered => ({ value, nullIf: [] });

/** A value that is null if one of its operands is. */
function strict(value: Json, operands: Lowered[]): Lowered {
  const conditions = operands.flatMap(({ nullIf }) => nullIf);
  return { value, nullIf: [...new Map(conditions.map((one) => [JSON.stringify(one), one])).values()] };
}

function orNull({ value, nullIf, yieldsNull }: Lowered): Json {
  return yieldsNull || nullIf.length === 0 ? value : ifElse(join("$or", nullIf), null, value);
}

const isNull = (value: Json): Json => ({ $eq: [value, null] });
const ifElse = (cond: Json, then: Json, otherwise: Json): Json => ({ $if: { cond, then, else: otherwise } });

function operandOf(mapping: Json, operation: string): Json | undefined {
  return typeof mapping === "object" && mapping !== null && !Array.isArray(mapping)
    ? mapping[operation]
    : undefined;
}

function join(operation: "$and" | "$or", conditions: Json[]): Json {
  const flat = conditions.flatMap((condition): Json[] => {
    const inner = operandOf(condition, operation);
    return Array.isArray(inner) ? inner : [condition];
  });
  return flat.length === 1 ? (flat[0] ?? null) : { [operation]: flat };
}

function not(condition: Json): Json {
  const [equal, unequal] = [operandOf(condition, "$eq"), operandOf(condition, "$ne")];
  return equal ? { $ne: equal } : unequal ? { $eq: unequal } : { $not: condition };
}
