import type { core, ZodType } from "zod";
import { messageOf } from "../core/specmill-error.ts";
import type { Reply } from "../core/usage.ts";
import { describeIssues } from "../core/zod-issues.ts";

export type Parsed<T> = { ok: true; value: T } | { ok: false; problems: string[] };

const MOST_PROBLEMS = 12;
const MOST_CANDIDATES = 50;

/** Finds the JSON in a reply, past reasoning, fences and prose, and validates it. */
export function parseReply<T>({ text, stop }: Pick<Reply, "text" | "stop">, schema: ZodType<T>): Parsed<T> {
  const failures: { length: number; problems: string[] }[] = [];
  for (const candidate of candidates(text)) {
    const parsed = parseCandidate(candidate, schema);
    if (parsed.ok) return parsed;
    failures.push({ length: candidate.length, problems: parsed.problems });
  }
  if (stop === "length")
    return { ok: false, problems: ["The reply was cut off at the token limit. Write a shorter one."] };
  // The longest candidate is the one that was meant.
  const [meant] = failures.sort((a, b) => b.length - a.length);
  const none = text.trim() === "" ? "The reply is empty." : "The reply holds no JSON object.";
  return { ok: false, problems: meant?.problems.slice(0, MOST_PROBLEMS) ?? [none] };
}

function parseCandidate<T>(json: string, schema: ZodType<T>): Parsed<T> {
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch (error) {
    return { ok: false, problems: [`The reply is not valid JSON: ${messageOf(error)}`] };
  }
  const first = schema.safeParse(value);
  if (first.success) return { ok: true, value: first.data };
  const second = dropRefusedNulls(value, first.error.issues) ? schema.safeParse(value) : first;
  return second.success
    ? { ok: true, value: second.data }
    : { ok: false, problems: describeIssues(second.error) };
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

/** The outermost `{…}` spans, last first: a model that corrects itself means its last. */
function candidates(reply: string): string[] {
  const whole = reply.trim();
  // A reasoning tag inside a bare JSON reply is content.
  const text = whole.startsWith("{") ? whole : whole.replace(/^[\s\S]*?<\/(think|thinking|reasoning)>/i, "");
  const spans: string[] = [];
  for (let start = text.indexOf("{"); start !== -1 && spans.length < MOST_CANDIDATES; ) {
    const end = closingBrace(text, start);
    spans.push(text.slice(start, end));
    start = text.indexOf("{", end ?? start + 1);
  }
  return spans.reverse();
}

function closingBrace(text: string, start: number): number | undefined {
  let depth = 0;
  let inString = false;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (inString && character === "\\") at++;
    else if (character === '"') inString = !inString;
    else if (!inString && character === "{") depth++;
    else if (!inString && character === "}" && --depth === 0) return at + 1;
  }
  return undefined;
}
