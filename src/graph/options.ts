import { type ZodType, z } from "zod";
import { SpecmillError } from "../core/specmill-error.ts";
import { describeIssues } from "../core/zod-issues.ts";
import type { Budget } from "../models/budget.ts";
import { EFFORTS, type Effort } from "../models/model.ts";
import type { Input } from "../workspace/input/read-input.ts";
import { limits } from "../workspace/input/text-file.ts";
import { problems } from "./problems.ts";

/** Options that a run starts with, and that a later `resume` may change. */
export interface RunOptions {
  /** Pass the gates, and take the analyst's assumptions. */
  yes?: boolean;
  /** `provider:name`, several of them with commas between, or `host`. It beats the mill's model. */
  model?: string;
  /** How hard the models think. It beats the mill's. */
  effort?: Effort;
  /** Let code in a spec that a model wrote run, although nobody has seen it. */
  allowNative?: boolean;
  /** Let a plan be delivered although one of its steps loses data. Neither `yes` nor an approval does. */
  allowDataLoss?: boolean;
  budget?: Budget;
  /** Folders that every file that is read or written must be in, also by way of links. */
  within?: string[];
}

/** What to build, and the flags of `specmill build`. */
export interface StartOptions extends RunOptions {
  input: Input | Input[];
  /** The output folder. Without it, the result carries the files' content and nothing is written. */
  out?: string;
  /** In place of `out`: deliver to a folder in this one, named after the spec. */
  outIn?: string;
  kind?: string;
  target?: string;
  name?: string;
  /** What to change in the delivered folder that is the input. Its samples must all still pass. */
  change?: string;
  /** Let a model mend the spec of the delivered folder that is the input, where a check fails. */
  heal?: boolean;
  /** With `heal`: the text of an error. The spec is changed only once a check has reproduced it. */
  errorLog?: string;
  /** The start rule. */
  start?: string;
  /** Overrides for what a reader guesses. */
  conventions?: Record<string, string>;
  /** Samples that must be accepted. A string is the path of a file, or of a folder of files. */
  accept?: string | Input | (string | Input)[];
  reject?: string | Input | (string | Input)[];
  /** Inputs with the output that each must give. A string is a path; alone, of a folder of `a.in.json` and `a.out.json`. */
  examples?: (string | { input: string | Input; output: string | Input })[];
  /** Stop at the plan. */
  dryRun?: boolean;
  /** Take every reply from the lock, and fail if one is missing. */
  frozen?: boolean;
  verify?: "run" | "static";
  /** A running service that verifying may send requests to. Without it, none is sent. */
  baseUrl?: string;
  /** How often each loop may send the spec back to the architect. 3 by default. */
  maxRepairs?: number;
  /** Keeps memories apart, such as by customer. */
  scope?: string;
  /** The input is not the user's own, so code in it runs only as a model's would: once a person has seen it. */
  untrusted?: boolean;
}

/** An answer to what a run waits for: one of `approve`, `revise`, `answer` and `reply`. */
export interface GateAnswer {
  /** The gate's token. */
  approve?: string;
  /** What to change in the design. */
  revise?: string;
  /** Answers to the questions. */
  answer?: string;
  /** A model's reply, as text or as the JSON value. */
  reply?: string | object;
  /** With any of the others: refuse it unless the run still waits under this token. */
  token?: string;
  /** An approval by an agent, or by a server's caller, passes a gate but lets no code run. `person` by default. */
  by?: "person" | "agent" | "caller";
}

export type ResumeOptions = RunOptions & GateAnswer;

const words = z.string().trim().min(1, "it is empty");
const path = z.string().min(1, "it is empty");

function inputOf(limit: number) {
  const text = z.string().max(limit, `the text is larger than the limit of ${limit / 2 ** 20} MiB`);
  return z.union([z.strictObject({ path }), z.strictObject({ text, name: words.optional() })], {
    error: "give { path } or { text, name? }",
  });
}

function listOf<T>(item: ZodType<T>): ZodType<T[]> {
  return z.preprocess((value) => [value].flat(), z.array(item));
}

const sample = z.preprocess(
  (value) => (typeof value === "string" ? { path: value } : value),
  inputOf(limits.sampleBytes),
);
const samples = listOf(sample);
const example = z.union([path, z.strictObject({ input: sample, output: sample })], {
  error: "give { input, output }, or the path of a folder",
});
const amount = z.number().nonnegative().optional();

const budgetOption = z.strictObject({ calls: amount, tokens: amount, cost: amount });

const runShape = {
  yes: z.boolean().optional(),
  model: words.optional(),
  effort: z.enum(EFFORTS).optional(),
  allowNative: z.boolean().optional(),
  allowDataLoss: z.boolean().optional(),
  budget: budgetOption.optional(),
  within: z.array(path).optional(),
};

export const startOptions = z.strictObject({
  ...runShape,
  input: listOf(inputOf(limits.sourceBytes)).refine(
    (inputs) => inputs.length > 0,
    "there is nothing to build from",
  ),
  out: path.nullish(),
  outIn: path.optional(),
  kind: words.nullish(),
  target: words.optional(),
  name: words.optional(),
  start: words.optional(),
  change: words.max(limits.sourceBytes).optional(),
  heal: z.boolean().optional(),
  errorLog: words.optional(),
  conventions: z.record(z.string(), z.string()).optional(),
  accept: samples.optional(),
  reject: samples.optional(),
  examples: listOf(example).optional(),
  dryRun: z.boolean().optional(),
  frozen: z.boolean().optional(),
  verify: z.enum(["run", "static"]).optional(),
  // The options are stored with the run, so they are no place for a password.
  baseUrl: z
    .string()
    .refine(
      (url) => /^https?:\/\/[^@/]+(\/|$)/i.test(url) && URL.canParse(url),
      "give an http or https URL with no password in it",
    )
    .optional(),
  maxRepairs: z.int().min(0).max(10).optional(),
  scope: words.optional(),
  untrusted: z.boolean().optional(),
});

const answerShape = {
  approve: words.optional(),
  token: words.optional(),
  by: z.enum(["person", "agent", "caller"]).optional(),
  revise: words.max(limits.sourceBytes).optional(),
  answer: words.max(limits.sourceBytes).optional(),
  reply: z
    .preprocess(
      (value) => (typeof value === "object" ? JSON.stringify(value) : value),
      z.string().max(limits.sampleBytes),
    )
    .optional(),
};

export const gateAnswer = z.object(answerShape);
export type ParsedAnswer = z.infer<typeof gateAnswer>;

export const resumeOptions = z.strictObject({ ...runShape, ...answerShape });

export function parseOptions<T>(schema: ZodType<T>, options: unknown): T {
  const parsed = schema.safeParse(options);
  if (!parsed.success) throw new SpecmillError("input", describeIssues(parsed.error).map(problems.badOption));
  return parsed.data;
}
