import { JSONPathEnvironment, type JSONPathQuery, jsonpath, type jsonpath as Syntax } from "json-p3";
import { exactly, losesDigits } from "../../../core/exact-number.ts";
import { below, call, type Expression, INPUT, type Json, literal, read } from "../program/program.ts";
import type { FilterTerm, Segment, Selector } from "../static/json-path.ts";

const { selectors, expressions } = jsonpath;
const environment = new JSONPathEnvironment();

/**
 * json-p3 parses the query and checks its types. We run it ourselves, because its evaluator counts no steps and
 * hands patterns to the native engine.
 */
export function parseJsonPath(source: string): Expression {
  const query = environment.compile(source);
  const path = segmentsOf(query);
  if (!query.singularQuery()) return call("queryPath", read(INPUT), literal(path as unknown as Json));
  return path.reduce((from, { select: [key] }) => {
    if (typeof key === "number") return call("elementAt", from, literal(key));
    // `$var` takes "0" for an element too, and JSONPath does not.
    return /^\d+$/.test(String(key))
      ? call("memberNamed", from, literal(String(key)))
      : below(from, [String(key)]);
  }, read(INPUT));
}

function segmentsOf(query: JSONPathQuery): Segment[] {
  return query.segments.map((segment) => ({
    ...(segment.token.kind === jsonpath.TokenKind.DDOT && { descend: true }),
    select: segment.selectors.map(selectorOf),
  }));
}

function selectorOf(selector: Syntax.JSONPathSelector): Selector {
  if (selector instanceof selectors.NameSelector) return selector.name;
  if (selector instanceof selectors.IndexSelector) return selector.index;
  if (selector instanceof selectors.FilterSelector) return { where: termOf(selector.expression) };
  if (!(selector instanceof selectors.SliceSelector)) return true;
  const { start, stop: end, step = 1 } = selector;
  return { ...(start !== undefined && { start }), ...(end !== undefined && { end }), step };
}

function termOf(term: Syntax.expressions.FilterExpression): FilterTerm {
  if (term instanceof expressions.LogicalExpression) return termOf(term.expression);
  if (term instanceof expressions.PrefixExpression) return { apply: "!", to: [termOf(term.right)] };
  if (term instanceof expressions.InfixExpression) {
    return { apply: term.operator, to: [termOf(term.left), termOf(term.right)] };
  }
  if (term instanceof expressions.FunctionExtension) return { apply: term.name, to: term.args.map(termOf) };
  if (term instanceof expressions.FilterQuery) {
    return { from: term instanceof expressions.RootQuery ? "$" : "@", path: segmentsOf(term.path) };
  }
  if (
    term instanceof expressions.NumberLiteral &&
    Number.isFinite(term.value) &&
    losesDigits(term.token.value)
  )
    return { is: exactly(term.token.value) as number };
  const value = "value" in term ? (term.value as string | number | boolean) : null;
  if (typeof value === "number" && !Number.isFinite(value)) throw new RangeError("a number is too large");
  return { is: value };
}
