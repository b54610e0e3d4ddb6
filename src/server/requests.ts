import { z } from "zod";
import { SpecmillError } from "../core/specmill-error.ts";
import { resumeOptions, startOptions } from "../graph/option-schemas.ts";
import type { Budget } from "../models/budget.ts";
import { problems as inputProblems } from "../workspace/input/problems.ts";
import { limits } from "../workspace/input/text-file.ts";
import { type Caller, ownRun, scopeOf } from "./access.ts";
import { problems } from "./problems.ts";
import type { Service } from "./service.ts";

const MAX_DOCUMENTS = 1000;

export const content = z.strictObject({
  text: z.string().describe("The content itself. It is never taken for a path."),
  name: z
    .string()
    .trim()
    .min(1)
    .max(255)
    .optional()
    .describe("A file name, whose extension helps to recognise it."),
});
export const contents = z.union([content, z.array(content).max(MAX_DOCUMENTS)], {
  error: "give { text, name? }, or a list of them. The server opens no path for a caller",
});

/** A list of what is allowed, so that a new option of the library is not open to callers until it is named here. */
export const startRequest = startOptions
  .pick({
    kind: true,
    target: true,
    name: true,
    start: true,
    conventions: true,
    yes: true,
    strict: true,
    dryRun: true,
    verify: true,
    model: true,
    effort: true,
    budget: true,
    maxRepairs: true,
    scope: true,
  })
  .extend({
    input: contents,
    accept: contents.optional(),
    reject: contents.optional(),
    examples: z
      .array(z.strictObject({ input: content, output: content }))
      .max(MAX_DOCUMENTS)
      .optional(),
  });

export const resumeRequest = resumeOptions
  .pick({
    approve: true,
    revise: true,
    answer: true,
    token: true,
    yes: true,
    model: true,
    effort: true,
    budget: true,
    allowDataLoss: true,
    strict: true,
  })
  .extend({ reply: z.union([z.string(), z.looseObject({})]).optional() });

export function startRun(
  service: Service,
  caller: Caller,
  { kind, ...request }: z.infer<typeof startRequest>,
  key?: string,
): Promise<string> {
  if (service.only !== undefined)
    throw new SpecmillError("input", problems.forbidden("start a run: it is for reviewing one"));
  checkSizes([request.input].flat());
  checkBudget(service, request.budget);
  const scope = scopeOf(service, caller, request.scope);
  const { allowNative } = service.settings;
  return service.dispatcher.start(
    { ...request, kind: kind ?? undefined, scope, untrusted: true, allowNative },
    key,
  );
}

/** `by` says who the caller is known to be. Only the person at this machine lets code run by approving it. */
export async function resumeRun(
  service: Service,
  caller: Caller,
  run: string,
  request: z.infer<typeof resumeRequest>,
  by: "caller" | "agent" = "caller",
): Promise<void> {
  const record = await ownRun(service, caller, run);
  checkBudget(service, request.budget);
  await service.dispatcher.resume(record, { ...request, by: service.only === undefined ? by : "person" });
}

/** The mill would refuse these too, but as a bad option, and so not with 413. */
function checkSizes(documents: z.infer<typeof content>[]): void {
  const large = documents.find(({ text }) => text.length > limits.sourceBytes);
  if (large)
    throw new SpecmillError("input", { ...inputProblems.tooLarge(limits.sourceBytes), file: large.name });
}

/** A caller may lower the operator's budget, and not raise it. */
function checkBudget({ internals }: Service, asked: Budget = {}): void {
  for (const measure of ["calls", "tokens", "cost"] as const) {
    const max = internals.resources.defaults.budget[measure];
    if (max !== undefined && (asked[measure] ?? 0) > max)
      throw new SpecmillError("input", problems.forbidden(`raise the budget for ${measure} above ${max}`));
  }
}
