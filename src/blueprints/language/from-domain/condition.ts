import { ExpressionError, parseExpression, type Syntax } from "../../../tools/backend/index.ts";

export type Scalar = string | number | boolean;
export type Row = ReadonlyMap<string, Scalar>;

/** A constraint as TypeScript over `row`, and as a function with which to find examples. */
export interface Condition {
  text: string;
  code: string;
  holds(row: Row): boolean;
  /** The values that it names. */
  constants: Scalar[];
}

interface Term {
  type: "number" | "string" | "boolean";
  code: string;
  /** Of a binary operation: its code without the brackets around it. */
  unbracketed?: string;
  value(row: Row): Scalar;
}

type Binary = [
  code: string,
  operands: Term["type"] | "alike",
  result: Term["type"],
  apply: (a: Scalar, b: Scalar) => Scalar,
];

const BINARY = new Map<string, Binary>([
  ["==", ["===", "alike", "boolean", (a, b) => a === b]],
  ["!=", ["!==", "alike", "boolean", (a, b) => a !== b]],
  ["<", ["<", "alike", "boolean", (a, b) => a < b]],
  ["<=", ["<=", "alike", "boolean", (a, b) => a <= b]],
  [">", [">", "alike", "boolean", (a, b) => a > b]],
  [">=", [">=", "alike", "boolean", (a, b) => a >= b]],
  ["+", ["+", "number", "number", (a, b) => +a + +b]],
  ["-", ["-", "number", "number", (a, b) => +a - +b]],
  ["*", ["*", "number", "number", (a, b) => +a * +b]],
  ["/", ["/", "number", "number", (a, b) => +a / +b]],
  ["%", ["%", "number", "number", (a, b) => +a % +b]],
  ["and", ["&&", "boolean", "boolean", (a, b) => a && b]],
  ["or", ["||", "boolean", "boolean", (a, b) => a || b]],
]);
const READERS = new Map<string, [Term["type"], string]>([
  ["text", ["string", "String"]],
  ["time", ["number", "timeOf"]],
  ["number", ["number", "Number"]],
  ["integer", ["number", "Number"]],
  ["boolean", ["boolean", "Boolean"]],
]);

/** Throws a `ExpressionError` for what is prose, or more than a formula over one record's attributes. */
export function conditionOf(text: string, attributes: ReadonlyMap<string, string>): Condition {
  const constants: Scalar[] = [];
  const termOf = (syntax: Syntax): Term => {
    if (syntax.form === "number" || (syntax.form === "constant" && syntax.value !== null)) {
      const value = syntax.form === "number" ? Number(syntax.text) : (syntax.value ?? "");
      constants.push(value);
      return { type: typeof value as Term["type"], code: JSON.stringify(value), value: () => value };
    }
    if (syntax.form === "path") {
      const name = syntax.names.join(".");
      const [type, reader] = READERS.get(attributes.get(name) ?? "") ?? [];
      if (!type) throw new ExpressionError(`"${name}" is not a plain attribute of this entity.`, syntax);
      const value = (row: Row): Scalar =>
        reader === "timeOf" ? Date.parse(String(row.get(name))) : (row.get(name) ?? "");
      return { type, code: `${reader}(row.get(${JSON.stringify(name)}))`, value };
    }
    const [first, ...rest] = syntax.form === "operator" ? syntax.operands.map(termOf) : [];
    const name = syntax.form === "operator" ? syntax.name : "";
    if (name === "not" && first?.type === "boolean")
      return { type: "boolean", code: `!${first.code}`, value: (row) => !first.value(row) };
    if (name === "in" && first && rest.length > 0)
      return rest.map((one) => binary("==", first, one, syntax)).reduce((a, b) => binary("or", a, b, syntax));
    return binary(name, first, rest[0], syntax);
  };
  const term = termOf(parsed(text));
  if (term.type !== "boolean") throw new ExpressionError("it is neither true nor false.", { offset: 0 });
  return {
    text,
    code: term.unbracketed ?? term.code,
    holds: (row) => term.value(row) === true,
    constants,
  };
}

function parsed(text: string): Syntax {
  try {
    return parseExpression(text);
  } catch (error) {
    throw error instanceof ExpressionError ? new ExpressionError("it is not a formula.", error) : error;
  }
}

function binary(name: string, left: Term | undefined, right: Term | undefined, at: Syntax): Term {
  const known = BINARY.get(name);
  if (!known || !left || !right)
    throw new ExpressionError("only comparisons, arithmetic, in, and, or and not are understood.", at);
  const [code, operands, type, apply] = known;
  if (left.type !== right.type || (operands !== "alike" && operands !== left.type))
    throw new ExpressionError(`"${name}" cannot take a ${left.type} and a ${right.type}.`, at);
  const unbracketed = `${left.code} ${code} ${right.code}`;
  return {
    type,
    code: `(${unbracketed})`,
    unbracketed,
    value: (row) => apply(left.value(row), right.value(row)),
  };
}
