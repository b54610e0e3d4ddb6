import { type ZodOptional, type ZodType, z } from "zod";
import { SpecmillError } from "../core/specmill-error.ts";
import { describeIssues } from "../core/zod-issues.ts";
import type { OptionTable } from "./option-declaration.ts";
import { valueSchemas } from "./option-values.ts";
import {
  ANSWER_OPTIONS,
  type ResumeOptions,
  RUN_OPTIONS,
  START_OPTIONS,
  type StartOptions,
} from "./options.ts";
import { problems } from "./problems.ts";

type Shape<Table extends OptionTable> = {
  [Name in keyof Table]: Table[Name] extends { required: true }
    ? ReturnType<Table[Name]["schema"]>
    : ZodOptional<ReturnType<Table[Name]["schema"]>>;
};

function shapeOf<Table extends OptionTable>(table: Table): Shape<Table> {
  const members = Object.entries(table).map(([name, { schema, required }]) => {
    const value = schema(valueSchemas);
    return [name, required ? value : value.optional()];
  });
  return Object.fromEntries(members);
}

const runShape = shapeOf(RUN_OPTIONS);
const answerShape = shapeOf(ANSWER_OPTIONS);

export const startOptions = z.strictObject({ ...runShape, ...shapeOf(START_OPTIONS) });
export const resumeOptions = z.strictObject({ ...runShape, ...answerShape });

/** What a call takes beside the options of its run. */
export const callOptions = z.object({
  signal: z.instanceof(AbortSignal, { error: "give an AbortSignal" }).optional(),
  tags: z.array(z.string()).nullish(),
  metadata: z.record(z.string(), z.unknown()).nullish(),
});

export const gateAnswer = z.object(answerShape);
export type ParsedAnswer = z.infer<typeof gateAnswer>;

type Accepts<Schema extends ZodType, Options extends z.input<Schema>> = Options;

/** Fails to compile if a public type allows a value that its schema refuses. `Declarations` checks the reverse. */
export type AcceptedOptions =
  Accepts<typeof startOptions, StartOptions> | Accepts<typeof resumeOptions, ResumeOptions>;

export function parseOptions<T>(schema: ZodType<T>, options: unknown): T {
  const parsed = schema.safeParse(options);
  if (!parsed.success) throw new SpecmillError("input", describeIssues(parsed.error).map(problems.badOption));
  return parsed.data;
}
