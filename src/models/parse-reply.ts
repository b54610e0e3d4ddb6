import type { core, ZodType } from "zod";
import { longNumberFault } from "../core/exact-json.ts";
import { messageOf } from "../core/specmill-error.ts";
import type { Reply } from "../core/usage.ts";
import { describeIssues } from "../core/zod-issues.ts";
import { findJson } from "./find-json.ts";
import { replySchema, WRAPPER } from "./reply-schema.ts";

export type Parsed<T> = { ok: true; value: T } | { ok: false; problems: string[] };

const MAX_PROBLEMS = 12;

/** Finds the JSON in a reply, past reasoning, fences and prose, and validates it. */
export function parseReply<T>({ text, stop }: Pick<Reply, "text" | "stop">, schema: ZodType<T>): Parsed<T> {
  const { wrapped } = replySchema(schema);
  const failures: { length: number; problems: string[] }[] = [];
  for (const candidate of findJson(text, { anyValue: wrapped })) {
    const parsed = parseCandidate(candidate, schema, wrapped);
    if (parsed.ok) return parsed;
    failures.push({ length: candidate.length, problems: parsed.problems });
  }
  if (stop === "length")
    return { ok: false, problems: ["The reply was cut off at the token limit. Write a shorter one."] };
  // The longest candidate is the one that was meant.
  const [meant] = failures.sort((a, b) => b.length - a.length);
  const none = text.trim() === "" ? "The reply is empty." : "The reply holds no JSON object.";
  return { ok: false, problems: meant?.problems.slice(0, MAX_PROBLEMS) ?? [none] };
}

function parseCandidate<T>(json: string, schema: ZodType<T>, wrapped: boolean): Parsed<T> {
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch (error) {
    return { ok: false, problems: [`The reply is not valid JSON: ${messageOf(error)}`] };
  }
  const long = longNumberFault({ name: "", text: json });
  if (long) return { ok: false, problems: [`${long.message} ${long.hint}`] };
  if (!wrapped || Object.keys(Object(value)).join() !== WRAPPER) return validate(value, schema);
  const inner = validate(member(value, WRAPPER), schema);
  if (inner.ok) return inner;
  const bare = validate(value, schema);
  return bare.ok ? bare : inner;
}

function validate<T>(value: unknown, schema: ZodType<T>): Parsed<T> {
  try {
    for (;;) {
      const parsed = schema.safeParse(value);
      if (parsed.success) return { ok: true, value: parsed.data };
      if (!dropRefusedNulls(value, parsed.error.issues))
        return { ok: false, problems: describeIssues(parsed.error) };
    }
  } catch (error) {
    if (error instanceof RangeError) return { ok: false, problems: ["The reply is nested too deeply."] };
    throw error;
  }
}

/** Strict modes have no optional members, so there a model writes null for one that it leaves out. */
function dropRefusedNulls(value: unknown, issues: readonly core.$ZodIssue[]): boolean {
  let dropped = false;
  for (const issue of issues) {
    const parent = issue.path.slice(0, -1).reduce<unknown>(member, value);
    const key = issue.path.at(-1);
    const refused = key === undefined ? value : member(parent, key);
    if (refused === null && typeof key === "string") {
      dropped = Reflect.deleteProperty(Object(parent), key);
    } else if (issue.code === "invalid_union") {
      const [nearest = []] = issue.errors.toSorted((a, b) => misfits(refused, a) - misfits(refused, b));
      dropped = dropRefusedNulls(refused, nearest) || dropped;
    }
  }
  return dropped;
}

/** How many of a union member's issues are about something other than a null. */
function misfits(value: unknown, issues: readonly core.$ZodIssue[]): number {
  return issues.filter((issue) => issue.path.reduce<unknown>(member, value) !== null).length;
}

function member(value: unknown, key: PropertyKey): unknown {
  return typeof value === "object" && value !== null ? Reflect.get(value, key) : undefined;
}
