import type { ValueTransformer } from "typeorm";

// A row holds what JSON holds, so that rules and views need no conversions, and no value depends on a time zone.

export const isoText: ValueTransformer = {
  to: (value: unknown) => (typeof value === "string" ? new Date(value) : value),
  from: (value: unknown) => (value instanceof Date ? value.toISOString() : value),
};

export const base64Text: ValueTransformer = {
  to: (value: unknown) => (typeof value === "string" ? Buffer.from(value, "base64") : value),
  from: (value: unknown) => (Buffer.isBuffer(value) ? value.toString("base64") : value),
};
