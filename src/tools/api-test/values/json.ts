import { stringifyExactJson } from "../../../core/exact-json.ts";
import { ExactNumber } from "../../../core/exact-number.ts";

/** JSON with every digit, and a word for what is absent. */
export function toJson(value: unknown, indent?: number): string {
  return stringifyExactJson(value, indent) ?? "nothing";
}

/** A value as it stands within a text. */
export function toText(value: unknown): string {
  return typeof value === "string" || value instanceof ExactNumber ? String(value) : toJson(value);
}
