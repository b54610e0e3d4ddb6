import { ExpressionError } from "../../syntax/expression.ts";
import { patternFault } from "../values.ts";
import type { Expression, FunctionName, Kind } from "./expression.ts";
import { coalesce } from "./operators.ts";
import { call, comparable, isNumber, isTemporalKind, kindName, unify } from "./typing.ts";

const MAX_PLACES = 100;

/** What a parameter takes, by the name that messages give it. */
const ACCEPTS = {
  text: ({ kind }: Expression) => kind === "text",
  int: ({ kind }: Expression) => kind === "int",
  number: isNumber,
  moment: ({ kind }: Expression) => kind === "date" || kind === "datetime",
  "date or time": ({ kind }: Expression) => isTemporalKind(kind),
  "text or list": ({ kind }: Expression) => kind === "text" || kind === "list",
  ordered: (node: Expression) => isNumber(node) || isTemporalKind(node.kind),
  value: () => true,
};
type Parameter = keyof typeof ACCEPTS;
type Operands = [Expression, ...Expression[]];

interface Signature {
  takes: Parameter[];
  /** How many of the last parameters may be left out. */
  optional?: number;
  /** The typed call, given operands that `takes` accepts. */
  check(name: FunctionName, operands: Operands, offset: number): Expression;
}

/** `same` is the kind of the first operand. */
function plain(takes: Parameter[], gives: Kind | "same"): Signature {
  return {
    takes,
    check: (name, operands, offset) =>
      call(name, gives === "same" ? operands[0].kind : gives, operands, offset),
  };
}

/** A function of two operands of one kind. */
function pair(takes: Parameter, gives: Kind | "same"): Signature {
  return {
    takes: [takes, takes],
    check: (name, [a, b = a], offset) => plain([], gives).check(name, unify(a, b, offset), offset),
  };
}

const rounding: Signature = {
  takes: ["number", "int"],
  optional: 1,
  check(name, operands, offset) {
    const [, places] = operands;
    if (
      places &&
      !(places.form === "literal" && Number(places.value) >= 0 && Number(places.value) <= MAX_PLACES)
    )
      throw new ExpressionError(`The places must be a number from 0 to ${MAX_PLACES}.`, places);
    return call(name, places ? "decimal" : "int", operands, offset);
  },
};

const contains: Signature = {
  takes: ["text or list", "value"],
  check(name, [whole, part = whole], offset) {
    if (whole.form !== "list") return call(name, "boolean", unify(whole, part, offset), offset);
    const { item } = whole;
    if (!item) throw new ExpressionError("These are rows. Use any(list, condition).", whole);
    const [, value] = comparable(item, part, offset);
    const nullable = whole.nullable || value.nullable;
    return { form: "includes", kind: "boolean", list: whole, item, value, nullable, offset };
  },
};

const matches: Signature = {
  takes: ["text", "text"],
  check(name, [text, pattern = text], offset) {
    const fault = pattern.form === "literal" ? patternFault(String(pattern.value)) : "it must be written out";
    if (fault) throw new ExpressionError(`The pattern cannot be used: ${fault}.`, pattern);
    return call(name, "boolean", [text, pattern], offset);
  },
};

const SIGNATURES: Record<Exclude<FunctionName, "concat" | "subtractDates"> | "coalesce", Signature> = {
  length: plain(["text or list"], "int"),
  lower: plain(["text"], "text"),
  upper: plain(["text"], "text"),
  trim: plain(["text"], "text"),
  startsWith: plain(["text", "text"], "boolean"),
  endsWith: plain(["text", "text"], "boolean"),
  contains,
  matches,
  text: plain(["ordered"], "text"),
  abs: plain(["number"], "same"),
  round: rounding,
  floor: rounding,
  ceil: rounding,
  min: pair("ordered", "same"),
  max: pair("ordered", "same"),
  coalesce: { takes: ["value", "value"], check: (_name, [a, b = a], offset) => coalesce(a, b, offset) },
  date: plain(["moment"], "date"),
  years: pair("date or time", "int"),
  days: pair("date or time", "int"),
  hours: pair("date or time", "int"),
  minutes: pair("date or time", "int"),
  addMonths: plain(["moment", "int"], "same"),
  addDays: plain(["moment", "int"], "same"),
  addHours: plain(["moment", "int"], "datetime"),
  addMinutes: plain(["moment", "int"], "datetime"),
};

export const BUILT_INS = Object.keys(SIGNATURES) as (keyof typeof SIGNATURES)[];

export function checkBuiltIn(
  name: (typeof BUILT_INS)[number],
  operands: Expression[],
  offset: number,
): Expression {
  const { takes, optional = 0, check } = SIGNATURES[name];
  const form = `${name}(${takes.join(", ")})`;
  const [first, ...others] = operands;
  if (!first || operands.length > takes.length || operands.length < takes.length - optional)
    throw new ExpressionError(`The form is ${form}.`, { offset });
  const unfit = operands.find((operand, index) => !ACCEPTS[takes[index] ?? "value"](operand));
  if (unfit) throw new ExpressionError(`${form} cannot take ${kindName(unfit)} here.`, unfit);
  return check(name as FunctionName, [first, ...others], offset);
}
