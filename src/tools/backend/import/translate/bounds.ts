import { FIELD_TYPES, isInteger, isNumeric, isTextual } from "../../syntax/field-types.ts";
import { type Column, type Expression, named, type Table } from "../tables.ts";

const MIRRORED: Record<string, string> = { "<": ">", "<=": ">=", ">": "<", ">=": "<=" };

/** The parts that a condition joins with `and`, or with `or`. */
export function partsOf(expression: Expression, word: "and" | "or"): Expression[] {
  return expression.form === "apply" && expression.name === word
    ? expression.operands.flatMap((operand) => partsOf(operand, word))
    : [expression];
}

/** Says a condition on one column as that column's bounds, values or pattern. False if it is not of that kind. */
export function narrow(condition: Expression, table: Table, isPlain: (column: Column) => boolean): boolean {
  const columnOf = (part: Expression | undefined): Column | undefined => {
    const column = part?.form === "column" ? named(table.columns, part.name) : undefined;
    return column && !column.value.list && isPlain(column) ? column : undefined;
  };
  const choices = partsOf(condition, "or").flatMap((choice) => (choice.form === "apply" ? [choice] : []));
  if (choices.length < partsOf(condition, "or").length) return false;
  // A column's bounds say nothing of null in any case.
  const nulls = choices.filter(
    ({ name, operands: [, other] }) => name === "is" && other?.form === "value" && other.value === null,
  );
  const tests = choices.filter((choice) => !nulls.includes(choice));
  const [test] = tests;
  if (!test) return false;
  const mirrored = test.operands[0]?.form === "value" && test.name in MIRRORED;
  const [subject, bound] = mirrored ? test.operands.toReversed() : test.operands;
  const measured = subject?.form === "apply" && subject.name === "length" ? subject.operands[0] : undefined;
  const column = columnOf(measured ?? subject);
  if (!column || nulls.some(({ operands }) => columnOf(operands[0]) !== column)) return false;

  const { value } = column;
  if (tests.every(({ name, operands }) => /^(in|==)$/.test(name) && columnOf(operands[0]) === column))
    return choose(
      column,
      tests.flatMap(({ operands }) => operands.slice(1)),
    );
  if (tests.length > 1) return false;
  if (test.name === "json_valid") return Boolean(Object.assign(value, { type: "json", max: undefined }));
  if (bound?.form !== "value") return false;
  const operator = (mirrored && MIRRORED[test.name]) || test.name;
  if (measured ? isTextual(value.type) : isNumeric(value.type))
    return (
      typeof bound.value === "number" &&
      limit(column, operator, bound.value, !!measured || isInteger(value.type))
    );
  if (measured || !isTextual(value.type) || typeof bound.value !== "string") return false;
  if (operator === "!=" && bound.value === "") return limit(column, ">", 0, true);
  // POSIX classes and these escapes mean something else to JavaScript.
  if (operator !== "matches" || value.pattern || /\[:|\\[AZmMyYb]/.test(bound.value)) return false;
  value.pattern = /^\^|\$$/.test(bound.value) ? bound.value : `.*(?:${bound.value}).*`;
  return true;
}

function choose({ value }: Column, items: Expression[]): boolean {
  const given = items
    .map((item) => (item.form === "value" ? item.value : undefined))
    .filter((item) => item !== null);
  if (value.type === "boolean") return given.join() === "0,1" || given.join() === "1,0";
  if (
    !isTextual(value.type) ||
    given.length === 0 ||
    !given.every((item) => typeof item === "string" && item !== "")
  )
    return false;
  Object.assign(value, { type: "enum", values: given, min: undefined, max: undefined });
  return true;
}

function limit({ value }: Column, operator: string, bound: number, whole: boolean): boolean {
  if ((whole && !Number.isInteger(bound)) || !(whole ? /^([<>]=?|==)$/ : /^[<>]=$/).test(operator))
    return false;
  const most =
    value.max ?? (value.type === "string" ? Number(FIELD_TYPES.string.defaultMaxLength) : Infinity);
  if (operator[0] !== "<")
    value.min = Math.max(Number(value.min ?? -Infinity), bound + Number(operator === ">"));
  if (operator[0] !== ">") value.max = Math.min(Number(most), bound - Number(operator === "<"));
  return true;
}
