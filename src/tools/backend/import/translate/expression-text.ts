import { quote } from "../../syntax/mill/tree.ts";
import { referenceNames } from "../../syntax/names.ts";
import type { FieldSpec } from "../../syntax/spec.ts";
import { isOneOf, SCALARS } from "../../syntax/vocabulary.ts";
import { asType } from "../sql/default.ts";
import { columnsIn, type Expression } from "../tables.ts";

const OPPOSITE: Record<string, string> = {
  "==": "!=",
  "!=": "==",
  "<": ">=",
  "<=": ">",
  ">": "<=",
  ">=": "<",
  is: "!=",
};
const FUNCTIONS = /^(length|lower|upper|trim|abs|round|floor|ceil|coalesce)$/;
const PRESENT: Record<string, string> = { now: "now", current_timestamp: "now", current_date: "today" };
/** In an expression these never mean a field. */
const RESERVED = /^(true|false|null|now|today|caller|not|if)$/;

export type FieldOf = (column: string) => FieldSpec | undefined;

class Unsayable extends Error {}

/** The spec's text for a value. Nothing if it has no words for it. */
export function valueText(expression: Expression, fieldOf: FieldOf): string | undefined {
  return attempt(() => term(expression, fieldOf).replace(/^\((.*)\)$/, "$1"));
}

/**
 * The spec's text for a condition, or for its opposite. As in a CHECK, it holds where SQL would say unknown.
 * A rule passes by itself when it orders a null, but an index does not.
 */
export function conditionText(
  expression: Expression,
  fieldOf: FieldOf,
  use: "rule" | "unless",
): string | undefined {
  const write = (part: Expression, negated: boolean, within: string): string => {
    if (part.form === "column")
      return write(
        { form: "apply", name: "==", operands: [part, { form: "value", value: true }] },
        negated,
        within,
      );
    if (part.form !== "apply" || !part.operands[0]) throw new Unsayable();
    const { name, operands } = part;
    if (name === "not") return write(part.operands[0], !negated, within);
    const join = (word: string, parts: string[]): string =>
      parts.length > 1 && within !== "" && within !== word
        ? `(${parts.join(` ${word} `)})`
        : parts.join(` ${word} `);
    if (name === "and" || name === "or") {
      const word = (name === "and") === negated ? "or" : "and";
      return join(
        word,
        operands.map((operand) => write(operand, negated, word)),
      );
    }
    if (name !== "in" && !Object.hasOwn(OPPOSITE, name)) throw new Unsayable();
    const type = operands.flatMap((one) => (one.form === "column" ? (fieldOf(one.name)?.type ?? []) : []))[0];
    const [left, ...others] = operands.map((operand) => term(operand, fieldOf, type));
    const operator = negated ? OPPOSITE[name] : name.replace("is", "==");
    const test =
      name === "in"
        ? `${left} ${negated ? "not " : ""}in [${others.join(", ")}]`
        : `${left} ${operator} ${others[0]}`;
    const guarded = name !== "is" && (use === "unless" || /^(in|==|!=)$/.test(name)) ? nullable(part) : [];
    const guards = guarded
      .filter((column) => fieldOf(column)?.optional)
      .map((column) => `${term({ form: "column", name: column }, fieldOf)} == null`);
    return join("or", [...new Set(guards), test]);
  };
  return attempt(() => write(expression, use === "unless", ""));
}

/** The columns whose null makes the whole unknown. */
function nullable(part: Expression): string[] {
  if (part.form !== "apply") return columnsIn(part).map(({ name }) => name);
  return part.name === "coalesce" || part.name === "is" ? [] : part.operands.flatMap(nullable);
}

function term(part: Expression, fieldOf: FieldOf, type?: string): string {
  if (part.form === "value") {
    const value =
      part.value !== null && type && isOneOf(SCALARS, type) ? asType(type, part.value) : part.value;
    return typeof value === "string" && !part.digits ? quote(value) : String(value);
  }
  const field = part.form === "column" ? fieldOf(part.name) : undefined;
  if (field && !RESERVED.test(field.name))
    return field.type === "enum" || isOneOf(SCALARS, field.type)
      ? field.name
      : referenceNames(field.name).member;
  if (part.form !== "apply") throw new Unsayable();
  const operands = part.operands.map((operand) => term(operand, fieldOf));
  // Division is left out: SQL's drops the remainder of integers.
  if (/^[-+*%]$/.test(part.name)) return `(${operands.join(` ${part.name} `)})`;
  if (part.name === "is") return `(${operands.join(" == ")})`;
  if (part.name === "not") return `(not ${operands[0]})`;
  if (FUNCTIONS.test(part.name)) return `${part.name}(${operands.join(", ")})`;
  if (Object.hasOwn(PRESENT, part.name)) return PRESENT[part.name] ?? "";
  throw new Unsayable();
}

function attempt(write: () => string): string | undefined {
  try {
    const text = write();
    return text.length > 4000 ? undefined : text;
  } catch (error) {
    if (error instanceof Unsayable) return undefined;
    throw error;
  }
}
