import { ExactNumber } from "../../../core/exact-number.ts";
import { decimalCompare } from "./decimals.ts";
import { asNumber, asText, expected, orNull, ValueError } from "./values.ts";

const NUMBER_TEXT = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d{1,3})?$/;

export const toNumber = orNull((value) => {
  if (typeof value === "number") return asNumber(value);
  if (value instanceof ExactNumber) return value as never;
  const written = typeof value === "string" ? asText(value).trim() : "";
  const read = NUMBER_TEXT.test(written) ? Number(written) : Number.NaN;
  if (!Number.isFinite(read)) return expected("a number, or text that is one", value);
  const losesDigits = Math.abs(read) > Number.MAX_SAFE_INTEGER && decimalCompare(written, read) !== 0;
  return losesDigits ? expected("a number small enough to be kept exactly", value) : read || 0;
});

export const toBoolean = orNull((value) => {
  const word = typeof value === "object" ? "" : asText(String(value)).trim().toLowerCase();
  if (["true", "yes", "y", "1"].includes(word)) return true;
  if (["false", "no", "n", "0"].includes(word)) return false;
  return expected("true, false, yes, no, y, n, 1 or 0", value);
});

export function typeName(value: unknown): string {
  if (value === null) return "null";
  if (value instanceof ExactNumber) return "number";
  return Array.isArray(value) ? "array" : typeof value;
}

export function fail(message: unknown): never {
  throw new ValueError(asText(message).slice(0, 1000));
}
