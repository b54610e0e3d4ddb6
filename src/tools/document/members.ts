import { ExactNumber } from "../../core/exact-number.ts";

export function isRecord(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof ExactNumber)
  );
}

/** An own member or an element, never anything inherited. */
export function memberOf(value: unknown, key: PropertyKey): unknown {
  const holds = typeof value === "object" && value !== null && Object.hasOwn(value, key);
  return holds && !(Array.isArray(value) && key === "length") ? Reflect.get(value, key) : undefined;
}

/** These three read a document that others wrote, in which anything may be missing or of another type. */
export function asRecord(value: unknown): Record<string, unknown> {
  return isRecord(value) ? value : {};
}

export function asList(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

export function asText(value: unknown): string | undefined {
  return typeof value === "string" ? value : undefined;
}
