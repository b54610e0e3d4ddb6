import type { ArgumentMetadata, PipeTransform } from "@nestjs/common";
import { z } from "zod";
import { type FieldError, Problem } from "../logic/problem.js";
import { propertyName, type WithPropertyNames } from "../logic/property-names.js";
import { exactNumbers } from "../values.js";
import { asWritten } from "./json-body.js";

const MAX_ERRORS = 20;

/** What a handler gets for a body, a query or a path of this schema. */
export type Input<Schema extends z.ZodType> = WithPropertyNames<z.output<Schema>>;

/** Holds each argument to its schema. Nest's own pipe would drop a member named `constructor` unseen. */
export class ValidationPipe implements PipeTransform {
  transform(value: unknown, { schema, type }: ArgumentMetadata): unknown {
    if (!(schema instanceof z.ZodType)) return value;
    const { data, error } = schema.safeParse(isRecord(value) ? membersOf(value, schema) : value);
    if (!error) {
      return isRecord(data)
        ? Object.fromEntries(Object.entries(data).map(([name, member]) => [propertyName(name), member]))
        : data;
    }
    const issues = error.issues.slice(0, MAX_ERRORS);
    const errors = issues.map(
      ({ path, message }): FieldError => ({
        pointer: type === "body" ? ["#", ...path].join("/") : path.join("."),
        detail: message.slice(0, 300),
      }),
    );
    const named = errors.map(({ pointer, detail }) => `${pointer.replace(/^#\/?/, "") || type}: ${detail}`);
    throw new Problem(400, named.join("; "), errors);
  }
}

/** The value's own members, with no prototype behind them, and decimals as they were written. */
function membersOf(value: Record<string, unknown>, schema: z.ZodType): Record<string, unknown> {
  const members: Record<string, unknown> = Object.assign(Object.create(null), value);
  const written = asWritten.get(value);
  for (const [name, member] of Object.entries(written && schema instanceof z.ZodObject ? schema.shape : {})) {
    if (name in members && isExact(member)) members[name] = written?.[name];
  }
  return members;
}

function isExact(schema: object): boolean {
  return (
    exactNumbers.has(schema) ||
    ("unwrap" in schema && typeof schema.unwrap === "function" && isExact(schema.unwrap()))
  );
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
