import { type Arithmetic, type Comparison, Mistake } from "../../syntax/expression.ts";
import { isTemporal } from "../../syntax/vocabulary.ts";
import type { Json } from "../domain.ts";
import { alike, derived, inWords, isNumber, joined, negated, orNull, type Term } from "./term.ts";

const ORDERS = { "<": "$lt", "<=": "$lte", ">": "$gt", ">=": "$gte" };
const ON_NUMBERS = { "+": "$add", "-": "$sub", "*": "$mul", "/": "$div", "%": "$mod" };
const ON_DECIMALS = { "+": "$decimalAdd", "-": "$decimalSub", "*": "$decimalMul", "%": "$decimalMod" };

export function compared(operator: Comparison, left: Term, right: Term, offset: number): Term {
  const [a, b] = alike(left, right, offset);
  if (operator === "==" || operator === "!=") {
    const same = equality(a, b, offset);
    return derived("boolean", operator === "==" ? same : negated(same), [], offset);
  }
  if (!(isNumber(a) || isTemporal(a.kind)) || b.kind === "null") {
    throw new Mistake(
      `"${operator}" orders numbers, dates and times, not ${inWords(b.kind === "null" ? b : a)}.`,
      { offset },
    );
  }
  const operands = a.kind === "decimal" ? [{ $decimalCompare: [a.value, b.value] }, 0] : [a.value, b.value];
  return derived("boolean", { [ORDERS[operator]]: operands }, [a, b], offset);
}

/** Null equals null and nothing else, so equality always has an answer. */
function equality(a: Term, b: Term, offset: number): Json {
  if (a.kind === "null" || b.kind === "null") return { $eq: [orNull(a.kind === "null" ? b : a), null] };
  if (a.kind === "list" || a.kind === "opaque")
    throw new Mistake(`This can be compared only with null: it is ${inWords(a)}.`, { offset });
  if (a.kind !== "decimal") return { $eq: [orNull(a), orNull(b)] };
  // "1.0" and "1.00" are one number.
  const present = [...a.absent, ...b.absent].map(negated);
  const same = joined("$and", [...present, { $eq: [{ $decimalCompare: [a.value, b.value] }, 0] }]);
  if (a.absent.length === 0 || b.absent.length === 0) return same;
  return joined("$or", [joined("$and", [joined("$or", a.absent), joined("$or", b.absent)]), same]);
}

export function calculated(operator: Arithmetic, left: Term, right: Term, offset: number): Term {
  const from = [left, right];
  if (operator === "+" && left.kind === "text" && right.kind === "text") {
    return derived("text", { $concat: [left.value, right.value] }, from);
  }
  if (left.kind === "date" && right.kind === "date" && operator === "-") {
    return derived("int", { $dateDiff: { from: right.value, to: left.value, unit: "days" } }, from);
  }
  if (left.kind === "date" && right.kind === "int" && (operator === "+" || operator === "-")) {
    const amount = operator === "+" ? right.value : { $sub: [0, right.value] };
    return derived("date", { $dateAdd: { value: left.value, amount, unit: "days" } }, from);
  }
  if (!isNumber(left) || !isNumber(right)) {
    const hint = isTemporal(left.kind)
      ? "Use days, hours or minutes(from, to), or addDays, addHours or addMinutes(moment, amount)."
      : undefined;
    throw new Mistake(`"${operator}" cannot take ${inWords(left)} and ${inWords(right)}.`, { offset }, hint);
  }
  const [a, b] = alike(left, right, offset);
  const exact = a.kind === "decimal" || (a.kind === "int" && operator === "/");
  const value = !exact
    ? { [ON_NUMBERS[operator]]: [a.value, b.value] }
    : operator === "/"
      ? { $decimalDiv: { value: a.value, by: b.value } }
      : { [ON_DECIMALS[operator]]: [a.value, b.value] };
  const result = derived(exact ? "decimal" : a.kind, value, from);
  if (operator !== "/" && operator !== "%") return result;
  if (b.literal && Number(b.value) === 0) throw new Mistake("This divides by zero.", b);
  const zero = { $eq: [b.kind === "decimal" ? { $decimalCompare: [b.value, 0] } : b.value, 0] };
  return b.literal ? result : { ...result, absent: [...result.absent, zero] };
}

/** One of several terms of one kind. `pick` makes the choice from their values, each null where it has none. */
export function oneOf(terms: Term[], offset: number, pick: (values: Json[]) => Json): Term {
  const model = terms.reduce((sofar, term) =>
    sofar.kind === "null"
      ? term
      : { ...alike(sofar, term, offset)[0], literal: sofar.literal && term.literal },
  );
  const options = terms.map((term) => alike({ ...model, values: undefined }, term, offset)[1]);
  if (model.kind === "list") throw new Mistake("A list cannot be chosen like this.", { offset });
  const value = pick(options.map(orNull));
  const texts = options.flatMap((term) =>
    term.kind === "null" ? [] : (term.values ?? [term.literal ? term.value : null]),
  );
  const values = model.kind === "text" && texts.every((text) => typeof text === "string") ? texts : undefined;
  const mayBeNull = options.some(({ kind, absent }) => kind === "null" || absent.length > 0);
  return {
    kind: model.kind,
    value,
    offset,
    absent: mayBeNull ? [{ $eq: [value, null] }] : [],
    plain: true,
    values,
  };
}
