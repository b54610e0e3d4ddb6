import { didYouMean } from "../../../core/closest.ts";
import { messageOf } from "../../../core/specmill-error.ts";
import {
  argumentChecks,
  defaultOf,
  type FunctionOperation,
  functionOperations,
} from "../program/functions.ts";
import { problems } from "../program/problems.ts";
import {
  below,
  call,
  type Expression,
  type Json,
  type LoopName,
  literal,
  read,
  type Variable,
} from "../program/program.ts";
import { spend } from "../static/meter.ts";
import { preview, ValueError } from "../static/values.ts";
import type { Cursor } from "./cursor.ts";
import { parseJsonPath } from "./json-path.ts";

type Rewrite = (cursor: Cursor) => Expression;

const MAX_JSON_PATH_LENGTH = 1000;

function reference(cursor: Cursor): Expression {
  const { value } = cursor;
  if (typeof value !== "string") return cursor.wrong('a JSONPath such as "$.a.b"');
  if (value.length > MAX_JSON_PATH_LENGTH) return cursor.wrong(`at most ${MAX_JSON_PATH_LENGTH} characters`);
  try {
    return parseJsonPath(value);
  } catch (error) {
    const cause = messageOf(error).replace(
      / \('.*':(\d+)\)$/s,
      (_, index) => `, at character ${Number(index) + 1}`,
    );
    return cursor.refuse(problems.badPath(preview(value), cause));
  }
}

function variable(cursor: Cursor): Expression {
  const [name, ...keys] = cursor.dotted() ?? [];
  if (name === undefined) return literal(null);
  const declared: string[] = [];
  for (let scope = cursor.scope; scope; scope = scope.outer) {
    spend(1);
    if (scope.variable.name === name) return below(read(scope.variable), keys);
    if (declared.length < 50) declared.push(scope.variable.name.slice(0, 60));
  }
  const hint = name.includes("[")
    ? 'An element is written "items.0".'
    : (didYouMean(name.slice(0, 60), declared) ??
      '$let and a loop\'s "as" declare variables; $ref reads the input.');
  return cursor.refuse(problems.undeclaredVariable(preview(name), hint));
}

/** Each variable sees those before it. */
function bind(cursor: Cursor): Expression {
  const bindings: [Variable, Expression][] = [];
  let inner = cursor.takes("vars", "in");
  for (const [name, value] of cursor.members("vars")) {
    if (!/^[^.]+$/.test(name)) value.refuse(problems.wrongArgument("A variable needs a name, with no dots."));
    const declared = cursor.parser.declare(name);
    bindings.push([declared, inner.at("vars").at(name).expression()]);
    inner = inner.seeing(declared);
  }
  return { op: "let", bindings, body: inner.at("in").expression() };
}

function loop(cursor: Cursor, name: LoopName, key: string, adapt = (body: Expression) => body): Expression {
  const over = cursor.takes("over", "as", key, "index?").at("over").expression();
  const item = cursor.variable("as");
  const index = cursor.has("index") ? cursor.variable("index") : undefined;
  const body = adapt(cursor.seeing(item, index).at(key).expression());
  return { op: "loop", loop: name, over, item, ...(index && { index }), body };
}

/** The key is a path below each item, or with `as` an expression, or else the item itself. */
function keyed(cursor: Cursor, name: LoopName, key = "by"): Expression {
  const over = cursor.at("over").expression();
  const item = cursor.variable("as");
  const by = cursor.seeing(item).at(key);
  const isPath = !cursor.has("as") || typeof by.value === "string";
  if (cursor.has("as") && cursor.has(key) && isPath) by.wrong('an expression when there is an "as"');
  const body = isPath ? below(read(item), (cursor.has(key) && by.dotted()) || []) : by.expression();
  return { op: "loop", loop: name, over, item, body: cursor.has(key) ? body : read(item) };
}

function sort(cursor: Cursor): Expression {
  const order = cursor.takes("over", "by?", "as?", "order?").at("order");
  if (cursor.has("order") && order.value !== "asc" && order.value !== "desc") order.wrong('"asc" or "desc"');
  return keyed(cursor, order.value === "desc" ? "sortDescendingBy" : "sortBy");
}

function reduce(cursor: Cursor): Expression {
  const over = cursor.takes("over", "as", "into", "start", "to").at("over").expression();
  const [item, total] = [cursor.variable("as"), cursor.variable("into")];
  const start = cursor.at("start").expression();
  return { op: "reduce", over, item, total, start, body: cursor.seeing(total, item).at("to").expression() };
}

function applied(operation: string, { name, takes }: FunctionOperation): Rewrite {
  if (takes === "x") return (cursor) => call(name, cursor.expression());
  if (typeof takes === "string") return (cursor) => ({ op: "call", name, args: cursor.list(takes) });
  const names = takes.map((argument) => argument.replace("?", ""));
  return (cursor) => {
    cursor.takes(...takes);
    const given = names.slice(0, names.findLastIndex((argument) => cursor.has(argument)) + 1);
    const args = given.map((argument) =>
      cursor.has(argument) ? checked(cursor.at(argument), argument) : literal(defaultOf(operation, argument)),
    );
    return { op: "call", name, args };
  };
}

function checked(cursor: Cursor, argument: string): Expression {
  const parsed = cursor.expression();
  const isWrittenOut = parsed.op === "literal" && parsed.value === cursor.value;
  try {
    if (isWrittenOut) argumentChecks.get(argument)?.(parsed.value);
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    cursor.refuse(problems.wrongArgument(error.message));
  }
  return parsed;
}

const not = (value: Expression) => call("not", value);
const count = (items: Expression) => call("lengthOf", items);

const structural: Record<string, Rewrite> = {
  $literal: (cursor) => literal(cursor.value as Json),
  $ref: reference,
  $var: variable,
  $let: bind,
  $if: (cursor) => ({
    op: "if",
    condition: cursor.takes("cond", "then", "else?").at("cond").expression(),
    yes: cursor.at("then").expression(),
    no: cursor.at("else").expression(),
  }),
  $enum: (cursor) => ({
    op: "enum",
    value: cursor.takes("value", "cases", "default?").at("value").expression(),
    cases: cursor.members("cases").map(([name, value]) => [name, value.expression()]),
    otherwise: cursor.at("default").expression(),
  }),
  $coalesce: (cursor) => ({ op: "coalesce", items: cursor.list("[a, …]", 0) }),
  $and: (cursor) => ({ op: "and", items: cursor.list("[a, …]") }),
  $or: (cursor) => ({ op: "or", items: cursor.list("[a, …]") }),
  $ne: (cursor) => not({ op: "call", name: "equal", args: cursor.list("[a, b]") }),
  $map: (cursor) => loop(cursor, "map", "to"),
  $filter: (cursor) => loop(cursor, "filter", "where"),
  $flatMap: (cursor) => call("flatten", loop(cursor, "map", "to")),
  $find: (cursor) => call("elementAt", loop(cursor, "filter", "where"), literal(0)),
  $some: (cursor) => call("greaterThan", count(loop(cursor, "filter", "where")), literal(0)),
  $every: (cursor) => call("equal", count(loop(cursor, "filter", "where", not)), literal(0)),
  $reduce: reduce,
  $pluck: (cursor) => keyed(cursor.takes("over", "path"), "map", "path"),
  $index: (cursor) => keyed(cursor.takes("over", "by", "as?"), "indexBy"),
  $group: (cursor) => keyed(cursor.takes("over", "by", "as?"), "groupBy"),
  $unique: (cursor) => keyed(cursor.takes("over", "by?", "as?"), "uniqueBy"),
  $sort: sort,
};

/** Every operation, as its rewriting to the core. */
export const operations: ReadonlyMap<string, Rewrite> = new Map([
  ...Object.entries(structural),
  ...[...functionOperations].map(([name, operation]) => [name, applied(name, operation)] as const),
]);
