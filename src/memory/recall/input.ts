import { type ZodType, z } from "zod";
import type { MemoryType } from "../../core/memory.ts";
import { SpecmillError } from "../../core/specmill-error.ts";
import { describeIssues } from "../../core/zod-issues.ts";
import { problems } from "./problems.ts";

const MAX_TEXT_LENGTH = 2 ** 20;
const MAX_DATA_LENGTH = 16 * 2 ** 20;
const MAX_NAME_LENGTH = 256;

export const MEMORY_TYPES = [
  "spec",
  "decision",
  "repair",
  "failure",
  "remedy",
  "check",
  "said",
  "note",
] as const satisfies MemoryType[];

const name = z
  .string()
  .trim()
  .min(1, "it is empty")
  .max(MAX_NAME_LENGTH, `it is over ${MAX_NAME_LENGTH} characters`);

const data = z.unknown().superRefine((value, context) => {
  try {
    if (JSON.stringify(value).length > MAX_DATA_LENGTH)
      context.addIssue("it is larger than the limit of 16 MiB");
  } catch {
    context.addIssue("it is not a JSON value");
  }
});

/** A memory that was recalled or listed can be given again, so its `id`, `at` and `score` are let through. */
export const newMemory = z.strictObject({
  text: z.string().max(MAX_TEXT_LENGTH, "it is larger than the limit of 1 MiB").regex(/\S/, "it is empty"),
  type: z.enum(MEMORY_TYPES).default("note"),
  scope: name.optional(),
  kind: name.optional(),
  run: name.optional(),
  data: data.optional(),
  id: z.string().optional(),
  at: z.iso.datetime().optional(),
  score: z.number().optional(),
});

export const scoped = z.strictObject({ scope: name.optional() });

export const memoryFilter = scoped.extend({
  types: z.array(z.enum(MEMORY_TYPES)).optional(),
  kind: name.optional(),
  limit: z.int().nonnegative().optional(),
});

/** `what` starts a sentence, as in "The memory". */
export function parseInput<T>(what: string, schema: ZodType<T>, value: unknown): T {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const causes = describeIssues(parsed.error).slice(0, 20);
  throw new SpecmillError(
    "input",
    causes.map((cause) => problems.badInput(what, cause)),
  );
}
