import { type Arithmetic, type Comparison, ExpressionError } from "../../syntax/expression.ts";
import type { Expression } from "./expression.ts";
import { call, comparable, isNumber, isTemporalKind, kindName, literal, unify } from "./typing.ts";

export function comparison(operator: Comparison, a: Expression, b: Expression, offset: number): Expression {
  const [left, right] = comparable(a, b, offset);
  const node = { form: "comparison", kind: "boolean", operator, left, right, offset } as const;
  const hasNull = left.kind === "null" || right.kind === "null";
  if (operator === "==" || operator === "!=") {
    if (!hasNull && (left.kind === "list" || left.kind === "opaque"))
      throw new ExpressionError(`This can be compared only with null: it is ${kindName(left)}.`, node);
    return { ...node, nullable: false };
  }
  if (hasNull || !(isNumber(left) || isTemporalKind(left.kind))) {
    const unordered = kindName(right.kind === "null" ? right : left);
    throw new ExpressionError(`"${operator}" orders numbers, dates and times, not ${unordered}.`, node);
  }
  return { ...node, nullable: left.nullable || right.nullable };
}

export function arithmetic(operator: Arithmetic, a: Expression, b: Expression, offset: number): Expression {
  const kinds = `${a.kind} ${operator} ${b.kind}` as const;
  if (kinds === "text + text") return call("concat", "text", [a, b]);
  if (kinds === "date - date") return call("subtractDates", "int", [a, b]);
  if (kinds === "date + int") return call("addDays", "date", [a, b]);
  if (kinds === "date - int") return call("addDays", "date", [a, negative(b, offset)]);
  if (!isNumber(a) || !isNumber(b)) {
    const hint = isTemporalKind(a.kind)
      ? "Use days, hours or minutes(from, to), or addDays, addHours or addMinutes(moment, amount)."
      : undefined;
    throw new ExpressionError(
      `"${operator}" cannot take ${kindName(a)} and ${kindName(b)}.`,
      { offset },
      hint,
    );
  }
  const [left, right] = unify(a, b, offset);
  const divides = operator === "/" || operator === "%";
  if (divides && right.form === "literal" && Number(right.value) === 0)
    throw new ExpressionError("This divides by zero.", right);
  return {
    form: "arithmetic",
    operator,
    left,
    right,
    kind: left.kind === "int" && operator === "/" ? "decimal" : left.kind,
    nullable: left.nullable || right.nullable || (divides && right.form !== "literal"),
    offset: a.offset,
  };
}

export function negative(operand: Expression, offset: number): Expression {
  return arithmetic("-", literal("int", 0, offset), operand, offset);
}

const mayBeNull = ({ kind, nullable }: Expression): boolean => nullable || kind === "null";

export function conditional(condition: Expression, a: Expression, b: Expression, offset: number): Expression {
  const [yes, no] = unify(a, b, offset);
  return {
    form: "if",
    condition,
    yes,
    no,
    ...eitherOf(yes, no, offset),
    nullable: [yes, no].some(mayBeNull),
  };
}

export function coalesce(a: Expression, b: Expression, offset: number): Expression {
  const operands = unify(a, b, offset);
  return {
    form: "coalesce",
    operands,
    ...eitherOf(...operands, offset),
    nullable: operands.every(mayBeNull),
  };
}

/** The type of a value that is one of two. A choice between known texts can be given to an enum. */
function eitherOf(
  a: Expression,
  b: Expression,
  offset: number,
): Pick<Expression, "kind" | "values" | "offset"> {
  const { kind } = a.kind === "null" ? b : a;
  if (kind === "list") throw new ExpressionError("A list cannot be chosen like this.", { offset });
  const texts = [a, b].flatMap((node) =>
    node.kind === "null" ? [] : (node.values ?? [node.form === "literal" ? node.value : null]),
  );
  const areKnown = kind === "text" && texts.every((text) => typeof text === "string");
  return { kind, offset, values: areKnown ? [...new Set(texts)] : undefined };
}
