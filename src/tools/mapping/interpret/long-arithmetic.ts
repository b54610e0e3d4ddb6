import { ExactNumber, exactly } from "../../../core/exact-number.ts";
import * as decimals from "../static/decimals.ts";
import { asList, asNumber } from "../static/values.ts";

const MAX_PLACES = 1000;

const isLong = (value: unknown): boolean => value instanceof ExactNumber;
const operand = (value: unknown): unknown => (isLong(value) ? value : asNumber(value));
const present = (over: unknown): unknown[] => asList(over).filter((item) => item !== null);

/** To twenty places beyond those that the operands could need. */
function quotient(dividend: unknown, divisor: unknown): string {
  const written = [dividend, divisor].map((value) => decimals.decimalAdd(value)).join("");
  return decimals.decimalDivide(dividend, divisor, Math.min(written.length + 20, MAX_PLACES));
}

const ON_DIGITS: Record<string, (...args: unknown[]) => string | null> = {
  add: (...terms) => decimals.decimalAdd(...terms.map(operand)),
  subtract: (left, right) => decimals.decimalSubtract(operand(left), operand(right)),
  multiply: (...factors) => decimals.decimalMultiply(...factors.map(operand)),
  divide: (left, right) => quotient(operand(left), operand(right)),
  remainder: (left, right) => decimals.decimalRemainder(operand(left), operand(right)),
  abs: (value) => decimals.decimalAbs(value),
  round: (value, ...rest) => decimals.decimalRound(value === null ? null : operand(value), ...(rest as [])),
  sum: (over) => decimals.decimalSum(present(over).map(operand)),
  average: (over) => quotient(decimals.decimalSum(present(over).map(operand)), present(over).length),
};

/** The result of a call, if it is arithmetic on a number that JavaScript would round. That is done on the digits. */
export function longArithmetic(name: string, args: unknown[]): { result: unknown } | undefined {
  const work = Object.hasOwn(ON_DIGITS, name) ? ON_DIGITS[name] : undefined;
  const [first] = args;
  const operands = (name === "sum" || name === "average") && Array.isArray(first) ? first : args;
  if (!work || !operands.some(isLong)) return undefined;
  const digits = work(...args);
  return { result: digits && exactly(digits.replace(/\.0*$|(\.\d*[1-9])0+$/, "$1")) };
}
