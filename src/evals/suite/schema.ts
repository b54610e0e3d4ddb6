import { z } from "zod";
import type { ModelOptions } from "../../models/options.ts";

const list = <T extends z.ZodType>(item: T) =>
  z.union([z.array(item), item]).transform((value) => [value].flat() as z.output<T>[]);

const assertion = z.strictObject({
  type: z.string(),
  value: z.unknown().optional(),
  threshold: z.number().optional(),
  path: z.string().optional(),
  matches: z.string().optional(),
  min: z.number().optional(),
  max: z.number().optional(),
});

const input = z.union([
  z.string().min(1),
  z.strictObject({ path: z.string() }),
  z.strictObject({ text: z.string(), name: z.string().optional() }),
]);

const AGENTS = ["analyst", "architect", "repair", "tech-lead", "verifier"] as const;

export const testSchema = z.strictObject({
  description: z.string().min(1).optional(),
  input: list(input).optional(),
  vars: z.record(z.string(), z.unknown()).optional(),
  tags: list(z.string()).optional(),
  assert: z.array(assertion).optional(),
  /** What the user says if the analyst asks. Without it, the assumptions are taken. */
  answer: z.string().optional(),
  change: z.string().min(1).optional(),
  options: z
    .strictObject({
      kind: z.string(),
      target: z.string(),
      name: z.string(),
      start: z.string(),
      conventions: z.record(z.string(), z.string()),
      accept: list(input),
      reject: list(input),
      examples: z.array(z.strictObject({ input, output: input })),
      verify: z.enum(["run", "static"]),
      baseUrl: z.string(),
      maxRepairs: z.int(),
      allowNative: z.boolean(),
    })
    .partial()
    .optional(),
  agent: z.enum(AGENTS).optional(),
  /** What the agent starts from. */
  state: z
    .strictObject({
      kind: z.string(),
      requirements: z.array(z.string()),
      spec: z.unknown(),
      checks: z.array(z.strictObject({ name: z.string(), covers: z.array(z.string()), case: z.unknown() })),
    })
    .partial()
    .optional(),
});

const provider = z.union([
  z.string(),
  z.strictObject({
    id: z.string(),
    label: z.string().optional(),
    config: z.record(z.string(), z.unknown()).optional(),
  }),
  z.strictObject({
    label: z.string(),
    model: z.custom<NonNullable<ModelOptions["model"]>>((model) => Boolean(model)),
  }),
]);

export const suiteSchema = z.strictObject({
  description: z.string().optional(),
  providers: z.array(provider).min(1).optional(),
  /** Each variant's replacements, by prompt name: text, or `file://path`. */
  prompts: z
    .array(z.object({ label: z.string() }).catchall(z.string()))
    .min(1)
    .optional(),
  memory: list(z.boolean()).optional(),
  /** What each case's store holds at the start: notes, or `file://` an export. */
  memories: list(z.string()).optional(),
  repeat: z.int().min(1).max(100).optional(),
  /** The model that grades rubrics. */
  grader: provider.optional(),
  defaultTest: testSchema.optional(),
  tests: z.union([z.string(), z.array(z.unknown())]),
});

export type Assertion = z.output<typeof assertion>;
export type Test = z.output<typeof testSchema>;
