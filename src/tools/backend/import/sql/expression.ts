import { type Expression, numberOf } from "../tables.ts";
import { Cursor, commaParts, type Token } from "../tokens.ts";

const OTHER: Expression = { form: "other" };
const MAX_NAME_LENGTH = 2000;
const SPEC_NAMES = new Map(
  Object.entries({
    "=": "==",
    "<>": "!=",
    "||": "+",
    "~": "matches",
    char_length: "length",
    character_length: "length",
    len: "length",
    btrim: "trim",
    ifnull: "coalesce",
  }),
);
const WITHOUT_BRACKETS = /^(CURRENT_\w+|LOCALTIME(STAMP)?|SYSDATE|SYSTIMESTAMP|(SESSION|SYSTEM)_USER)$/;
const TYPE_WORD = /^(VARYING|PRECISION|WITH|WITHOUT|TIME|ZONE|\(|\[)$/;

const apply = (name: string, ...operands: Expression[]): Expression => ({
  form: "apply",
  name: SPEC_NAMES.get(name) ?? name,
  operands,
});

/** A condition or a value. What cannot be read comes out as `other`, at the innermost brackets around it. */
export function expressionOf(tokens: Token[]): Expression {
  if (tokens.length > MAX_NAME_LENGTH) return OTHER;
  const cursor = new Cursor(tokens);
  const expression = joined(cursor, "OR", () => joined(cursor, "AND", () => negation(cursor)));
  return cursor.done ? expression : OTHER;
}

function joined(cursor: Cursor, word: string, part: () => Expression): Expression {
  const parts = [part()];
  while (cursor.take(word)) parts.push(part());
  return parts.length > 1 ? apply(word.toLowerCase(), ...parts) : (parts[0] ?? OTHER);
}

function negation(cursor: Cursor): Expression {
  if (cursor.take("NOT")) return apply("not", negation(cursor));
  const left = sum(cursor);
  const is = cursor.take("IS NOT", "IS");
  const negated = is === "IS NOT" || cursor.take("NOT");
  const test = is ? identity(left, cursor) : comparison(left, cursor);
  return negated ? apply("not", test) : test;
}

function identity(left: Expression, cursor: Cursor): Expression {
  if (cursor.take("DISTINCT FROM")) return apply("not", apply("is", left, sum(cursor)));
  return apply("is", left, sum(cursor));
}

function comparison(left: Expression, cursor: Cursor): Expression {
  if (cursor.take("IN")) return apply("in", left, ...listOf(cursor.group()));
  if (cursor.take("BETWEEN")) {
    const least = sum(cursor);
    return cursor.take("AND")
      ? apply("and", apply(">=", left, least), apply("<=", left, sum(cursor)))
      : OTHER;
  }
  const among = cursor.take("= ANY", "<> ALL", "!= ALL");
  if (among) {
    const array = expressionOf(cursor.group() ?? []);
    const test =
      array.form === "apply" && array.name === "array" ? apply("in", left, ...array.operands) : OTHER;
    return among === "= ANY" ? test : apply("not", test);
  }
  const operator = cursor.take(
    "=",
    "==",
    "<>",
    "!=",
    "<",
    "<=",
    ">",
    ">=",
    "~",
    "~*",
    "~~",
    "LIKE",
    "REGEXP",
  );
  return operator ? apply(operator, left, sum(cursor)) : left;
}

/** Arithmetic, which is also all that a default can be without brackets. */
export function sum(cursor: Cursor): Expression {
  const chain = (operators: string[], part: () => Expression): Expression => {
    let left = part();
    for (let n = 0, sign = cursor.take(...operators); sign; sign = cursor.take(...operators))
      left = n++ < 100 ? apply(sign, left, part()) : part() && OTHER;
    return left;
  };
  return chain(["+", "-", "||", "->", "->>"], () => chain(["*", "/", "%"], () => cast(cursor)));
}

function cast(cursor: Cursor): Expression {
  let value = atom(cursor);
  while (cursor.take("::")) {
    const type = cursor.next()?.key ?? "";
    while (cursor.take(".")) cursor.next();
    while (cursor.sees(TYPE_WORD)) cursor.next();
    // Dumps cast every text and number. Any other cast of a column changes what is compared.
    if (value.form === "column" && !/^(TEXT|BPCHAR|CHARACTER|VARCHAR|NUMERIC|DOUBLE|BIGINT)$/.test(type))
      value = OTHER;
  }
  if (cursor.take("AT TIME ZONE")) value = apply("timezone", cast(cursor), value);
  return value;
}

function atom(cursor: Cursor): Expression {
  const sign = cursor.take("-", "+");
  let item = cursor.next();
  if (item?.kind === "number") {
    const digits = (sign === "-" ? sign : "") + item.text;
    return { form: "value", value: numberOf(digits), digits };
  }
  if (!item || sign) return OTHER;
  if (item.key === "(") return expressionOf(item.items);
  if (item.kind === "string") return { form: "value", value: item.text };
  if (item.key === "NULL") return { form: "value", value: null };
  if (item.key === "TRUE" || item.key === "FALSE") return { form: "value", value: item.key === "TRUE" };
  const moment = item.key === "CURRENT" && cursor.take("DATE", "TIME", "TIMESTAMP");
  if (moment) return apply(`current_${moment.toLowerCase()}`);
  if (item.key === "ARRAY") return apply("array", ...listOf(cursor.group("[")));
  if (/^(DATE|TIME|TIMESTAMP)$/.test(item.key) && cursor.peek()?.kind === "string") return atom(cursor);
  if (item.key === "INTERVAL" || (item.key === "NEXT" && cursor.take("VALUE FOR"))) {
    do cursor.next();
    while (cursor.take("."));
    return item.key === "NEXT" ? apply("nextval") : OTHER;
  }
  if (item.kind !== "word" && item.kind !== "quoted") return OTHER;
  while (cursor.take(".")) item = cursor.next() ?? item;
  const operands = cursor.group();
  return operands || WITHOUT_BRACKETS.test(item.key)
    ? apply(item.text.toLowerCase(), ...listOf(operands))
    : { form: "column", name: item.text };
}

function listOf(tokens: Token[] | undefined): Expression[] {
  return commaParts(tokens ?? []).map(expressionOf);
}
