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
import { parseJsonPath } from "./json-path.ts";
import type { Site } from "./site.ts";

type Rewrite = (site: Site) => Expression;

const MAX_JSON_PATH_LENGTH = 1000;

function reference(site: Site): Expression {
  const { value } = site;
  if (typeof value !== "string") return site.wrong('a JSONPath such as "$.a.b"');
  if (value.length > MAX_JSON_PATH_LENGTH) return site.wrong(`at most ${MAX_JSON_PATH_LENGTH} characters`);
  try {
    return parseJsonPath(value);
  } catch (error) {
    const cause = messageOf(error).replace(
      / \('.*':(\d+)\)$/s,
      (_, index) => `, at character ${Number(index) + 1}`,
    );
    return site.refuse(problems.badPath(preview(value), cause));
  }
}

function variable(site: Site): Expression {
  const [name, ...keys] = site.dotted() ?? [];
  if (name === undefined) return literal(null);
  const declared: string[] = [];
  for (let scope = site.scope; scope; scope = scope.outer) {
    spend(1);
    if (scope.variable.name === name) return below(read(scope.variable), keys);
    if (declared.length < 50) declared.push(scope.variable.name.slice(0, 60));
  }
  const hint = name.includes("[")
    ? 'An element is written "items.0".'
    : (didYouMean(name.slice(0, 60), declared) ??
      '$let and a loop\'s "as" declare variables; $ref reads the input.');
  return site.refuse(problems.undeclaredVariable(preview(name), hint));
}

/** Each variable sees those before it. */
function bind(site: Site): Expression {
  const bindings: [Variable, Expression][] = [];
  let inner = site.takes("vars", "in");
  for (const [name, value] of site.members("vars")) {
    if (!/^[^.]+$/.test(name)) value.refuse(problems.wrongArgument("A variable needs a name, with no dots."));
    const declared = site.parser.declare(name);
    bindings.push([declared, inner.at("vars").at(name).expression()]);
    inner = inner.seeing(declared);
  }
  return { op: "let", bindings, body: inner.at("in").expression() };
}

function loop(site: Site, name: LoopName, key: string, adapt = (body: Expression) => body): Expression {
  const over = site.takes("over", "as", key, "index?").at("over").expression();
  const item = site.variable("as");
  const index = site.has("index") ? site.variable("index") : undefined;
  const body = adapt(site.seeing(item, index).at(key).expression());
  return { op: "loop", loop: name, over, item, ...(index && { index }), body };
}

/** The key is a path below each item, or with `as` an expression, or else the item itself. */
function keyed(site: Site, name: LoopName, key = "by"): Expression {
  const over = site.at("over").expression();
  const item = site.variable("as");
  const by = site.seeing(item).at(key);
  const isPath = !site.has("as") || typeof by.value === "string";
  if (site.has("as") && site.has(key) && isPath) by.wrong('an expression when there is an "as"');
  const body = isPath ? below(read(item), (site.has(key) && by.dotted()) || []) : by.expression();
  return { op: "loop", loop: name, over, item, body: site.has(key) ? body : read(item) };
}

function sort(site: Site): Expression {
  const order = site.takes("over", "by?", "as?", "order?").at("order");
  if (site.has("order") && order.value !== "asc" && order.value !== "desc") order.wrong('"asc" or "desc"');
  return keyed(site, order.value === "desc" ? "sortDescendingBy" : "sortBy");
}

function reduce(site: Site): Expression {
  const over = site.takes("over", "as", "into", "start", "to").at("over").expression();
  const [item, total] = [site.variable("as"), site.variable("into")];
  const start = site.at("start").expression();
  return { op: "reduce", over, item, total, start, body: site.seeing(total, item).at("to").expression() };
}

function applied(operation: string, { name, takes }: FunctionOperation): Rewrite {
  if (takes === "x") return (site) => call(name, site.expression());
  if (typeof takes === "string") return (site) => ({ op: "call", name, args: site.list(takes) });
  const names = takes.map((argument) => argument.replace("?", ""));
  return (site) => {
    site.takes(...takes);
    const given = names.slice(0, names.findLastIndex((argument) => site.has(argument)) + 1);
    const args = given.map((argument) =>
      site.has(argument) ? checked(site.at(argument), argument) : literal(defaultOf(operation, argument)),
    );
    return { op: "call", name, args };
  };
}

function checked(site: Site, argument: string): Expression {
  const parsed = site.expression();
  const isWrittenOut = parsed.op === "literal" && parsed.value === site.value;
  try {
    if (isWrittenOut) argumentChecks.get(argument)?.(parsed.value);
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    site.refuse(problems.wrongArgument(error.message));
  }
  return parsed;
}

const not = (value: Expression) => call("not", value);
const count = (items: Expression) => call("lengthOf", items);

const structural: Record<string, Rewrite> = {
  $literal: (site) => literal(site.value as Json),
  $ref: reference,
  $var: variable,
  $let: bind,
  $if: (site) => ({
    op: "if",
    condition: site.takes("cond", "then", "else?").at("cond").expression(),
    yes: site.at("then").expression(),
    no: site.at("else").expression(),
  }),
  $enum: (site) => ({
    op: "enum",
    value: site.takes("value", "cases", "default?").at("value").expression(),
    cases: site.members("cases").map(([name, value]) => [name, value.expression()]),
    otherwise: site.at("default").expression(),
  }),
  $coalesce: (site) => ({ op: "coalesce", items: site.list("[a, …]", 0) }),
  $and: (site) => ({ op: "and", items: site.list("[a, …]") }),
  $or: (site) => ({ op: "or", items: site.list("[a, …]") }),
  $ne: (site) => not({ op: "call", name: "equal", args: site.list("[a, b]") }),
  $map: (site) => loop(site, "map", "to"),
  $filter: (site) => loop(site, "filter", "where"),
  $flatMap: (site) => call("flatten", loop(site, "map", "to")),
  $find: (site) => call("elementAt", loop(site, "filter", "where"), literal(0)),
  $some: (site) => call("greaterThan", count(loop(site, "filter", "where")), literal(0)),
  $every: (site) => call("equal", count(loop(site, "filter", "where", not)), literal(0)),
  $reduce: reduce,
  $pluck: (site) => keyed(site.takes("over", "path"), "map", "path"),
  $index: (site) => keyed(site.takes("over", "by", "as?"), "indexBy"),
  $group: (site) => keyed(site.takes("over", "by", "as?"), "groupBy"),
  $unique: (site) => keyed(site.takes("over", "by?", "as?"), "uniqueBy"),
  $sort: sort,
};

/** Every operation, as its rewriting to the core. */
export const operations: ReadonlyMap<string, Rewrite> = new Map([
  ...Object.entries(structural),
  ...[...functionOperations].map(([name, operation]) => [name, applied(name, operation)] as const),
]);
