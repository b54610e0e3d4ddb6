import { closest } from "../../../../core/closest.ts";
import { ExpressionError } from "../../syntax/expression.ts";
import { FIELD_TYPES, isInteger, type TemporalKind } from "../../syntax/field-types.ts";
import type { Json, ValueType } from "../domain.ts";
import { describeType, typedValue } from "../values.ts";
import { type Expression, type Form, type FunctionName, type Kind, operandsOf } from "./expression.ts";

type HasKind = Pick<Expression, "kind">;

export const isNumber = ({ kind }: HasKind): boolean =>
  kind === "int" || kind === "float" || kind === "decimal";
export const isTemporalKind = (kind: Kind): kind is TemporalKind =>
  kind === "date" || kind === "datetime" || kind === "time";

const KIND_NAMES: Record<Kind, string> = {
  int: "an int",
  float: "a float",
  decimal: "a decimal",
  text: "text",
  boolean: "a condition",
  date: "a date",
  datetime: "a datetime",
  time: "a time",
  opaque: "json or bytes",
  null: "null",
  list: "a list",
};

export const kindName = ({ kind }: HasKind): string => KIND_NAMES[kind];

export function literal(kind: Kind, value: Json, offset: number): Form<"literal"> {
  return { form: "literal", kind, value, nullable: false, offset };
}

export function call(
  name: FunctionName,
  kind: Kind,
  operands: [Expression, ...Expression[]],
  offset = operands[0].offset,
): Expression {
  return { form: "call", name, kind, operands, nullable: operands.some(({ nullable }) => nullable), offset };
}

/** Makes two operands the same kind, and refuses a text that the other can never be. */
export function comparable(left: Expression, right: Expression, offset: number): [Expression, Expression] {
  const against = (node: Expression, other: Expression): Expression => {
    // Two choices between texts need not offer the same ones.
    if (node.form === "literal" || !isChoice(other)) checkTexts(node, other.values);
    if (node.form !== "literal" || node.kind !== "text" || other.form !== "column" || other.kind !== "text")
      return node;
    // As the column would hold it: a UUID is in lower case.
    return { ...node, value: typedValue(other.column, String(node.value)) ?? node.value };
  };
  return unify(against(left, right), against(right, left), offset);
}

const isChoice = ({ form, inlined }: Expression): boolean =>
  (form === "if" || form === "coalesce") && !inlined;

/** Refuses a text that is written out, alone or in a choice, and is not among `values`. */
function checkTexts(node: Expression, values: string[] | undefined): void {
  if (!values) return;
  if (isChoice(node))
    for (const outcome of node.form === "if" ? [node.yes, node.no] : operandsOf(node))
      checkTexts(outcome, values);
  if (node.form !== "literal" || node.kind !== "text") return;
  const word = String(node.value);
  if (values.includes(word)) return;
  const unknown = { word, nearest: closest(word, values) };
  throw new ExpressionError(`"${word}" is not one of ${values.join(", ")}.`, node, undefined, unknown);
}

/** Makes two operands the same kind, so that they can be combined or stand for each other. */
export function unify(left: Expression, right: Expression, offset: number): [Expression, Expression] {
  const [a, b] = [coerce(left, right), coerce(right, left)];
  if (a.kind === b.kind || a.kind === "null" || b.kind === "null") return [a, b];
  if (!isNumber(a) || !isNumber(b))
    throw new ExpressionError(`This mixes ${kindName(left)} with ${kindName(right)}.`, { offset });
  const kind = a.kind === "decimal" || b.kind === "decimal" ? "decimal" : "float";
  return [widen(a, kind), widen(b, kind)];
}

function widen(operand: Expression, kind: Kind): Expression {
  if (operand.kind === kind || operand.form === "literal") return { ...operand, kind };
  return { form: "widen", operand, kind, nullable: operand.nullable, offset: operand.offset };
}

function convert(operand: Expression, kind: Kind, scale?: number): Expression {
  return { form: "convert", operand, scale, kind, nullable: operand.nullable, offset: operand.offset };
}

/** A literal takes the type of what it meets, and a datetime that meets a date becomes one. */
function coerce(node: Expression, other: HasKind): Expression {
  if (node.kind === "datetime" && other.kind === "date") return convert(node, "date");
  if (node.form !== "literal") return node;
  const { kind, value } = node;
  if (kind === "decimal" && other.kind === "float") return { ...node, kind: "float", value: Number(value) };
  if (kind !== "text" || typeof value !== "string" || !isTemporalKind(other.kind)) return node;
  const type = { type: other.kind };
  const moment = typedValue(type, value);
  if (moment === undefined) throw new ExpressionError(`"${value}" is not ${describeType(type)}.`, node);
  return { ...node, kind: other.kind, value: moment };
}

/** An expression as the value of a computed field, a parameter or a function's result. */
export function assign(node: Expression, type: ValueType): Expression {
  const { kind } = FIELD_TYPES[type.type];
  checkTexts(node, type.values);
  const given = coerce(node, { kind });
  if (type.values && given.kind === "text") {
    const possible = given.values ?? (given.form === "literal" ? [String(given.value)] : undefined);
    if (!possible?.every((value) => type.values?.includes(value)))
      throw new ExpressionError(`This can be something other than ${type.values.join(", ")}.`, node);
  }
  if (kind === "decimal" && isNumber(given)) {
    const scale = isInteger(type.type) ? 0 : type.scale;
    return scale === undefined && isExactDecimal(given) ? given : convert(given, kind, scale);
  }
  if (kind === "float" && isNumber(given))
    return given.kind === "decimal" || given.form === "literal" ? convert(given, kind) : widen(given, kind);
  if (given.kind === kind || given.kind === "null") return { ...given, kind, values: type.values };
  const hint = kind === "int" && isNumber(given) ? "Use round(…), or make the type decimal." : undefined;
  throw new ExpressionError(
    `This gives ${kindName(given)}, where ${kindName({ kind })} is needed.`,
    node,
    hint,
  );
}

/** A literal or a choice of kind `decimal` may still hold an int or a float that was only widened. */
function isExactDecimal({ kind, form }: Expression): boolean {
  return kind === "decimal" && form !== "literal" && form !== "if" && form !== "coalesce";
}
