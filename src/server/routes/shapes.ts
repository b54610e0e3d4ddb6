import { z } from "zod";

// What the routes give, for the OpenAPI document. A later version may add members to any of them.

const count = z.int().nonnegative();
const strings = z.array(z.string());

export const status = z.enum(["queued", "running", "waiting", "delivered", "failed"]);
export const waitingFor = z.enum(["questions", "design", "plan", "reply", "node"]);

export const diagnostic = z.looseObject({
  code: z.string(),
  severity: z.enum(["error", "warning", "info"]),
  message: z.string(),
  file: z.string().optional(),
  line: count.optional(),
  column: count.optional(),
  excerpt: z.string().optional(),
  hint: z.string().optional(),
});

export const refused = z.looseObject({ diagnostics: z.array(diagnostic) });
export const accepted = z.looseObject({ run: z.string() });

const usage = z.looseObject({
  calls: count,
  inputTokens: count,
  outputTokens: count,
  cost: z.number().nullable(),
});
const action = z.enum(["create", "update", "merge", "conflict", "delete", "keep"]);

const risks = z.array(z.looseObject({ level: z.enum(["low", "medium", "high"]), summary: z.string() }));
const added = z
  .literal(true)
  .optional()
  .describe("The analyst added the requirement: the user did not ask for it.");

const waiting = z.looseObject({
  for: waitingFor,
  token: z.string().describe("Send it back as `approve`, or as `token` beside another answer."),
  questions: z.array(z.looseObject({ question: z.string(), assumption: z.string() })).optional(),
  design: z.string().optional().describe("Markdown."),
  assumptions: strings.optional(),
  changes: strings.optional(),
  risks: risks.optional(),
  diff: z
    .array(z.looseObject({ path: z.string(), action, added: count, removed: count, patch: z.string() }))
    .optional(),
  prompt: z.string().optional(),
  schema: z.looseObject({}).optional(),
});

export const result = z.looseObject({
  run: z.string(),
  status,
  kind: z.string(),
  out: z.string().nullable(),
  waiting: waiting.optional(),
  failure: z
    .looseObject({
      cause: z.enum(["input", "check", "unavailable", "interrupted", "error"]),
      resumable: z.boolean(),
    })
    .optional(),
  spec: z.unknown().optional(),
  unmet: z
    .array(
      z.looseObject({
        text: z.string(),
        why: z.string(),
        cause: z.string().describe("Such as `out-of-scope`, `partial` or `skipped`."),
        requirement: z.string().optional(),
        added,
      }),
    )
    .describe(
      "What the project does not do, or was not shown to do. With `strict`, any of it stops the delivery.",
    ),
  risks,
  requirements: z.array(
    z.looseObject({
      id: z.string(),
      text: z.string(),
      checks: strings,
      outOfScope: z.string().optional(),
      partial: z.string().optional(),
      added,
    }),
  ),
  files: z.array(z.looseObject({ path: z.string(), action, content: z.string().optional() })),
  checks: z.array(
    z.looseObject({
      name: z.string(),
      status: z.enum(["passed", "failed", "skipped"]),
      detail: z.string().optional(),
      subject: z.string().optional(),
    }),
  ),
  diagnostics: z.array(diagnostic),
  usage,
  nodes: z.record(z.string(), usage.extend({ milliseconds: count })),
});

export const summary = z.looseObject({
  run: z.string(),
  status,
  waiting: waitingFor.optional(),
  kind: z.string(),
  input: z.string(),
  createdAt: z.iso.datetime(),
  updatedAt: z.iso.datetime(),
});

export const decision = z.looseObject({
  node: z.string(),
  at: z.iso.datetime(),
  summary: z.string(),
  reason: z.string(),
  alternatives: strings.optional(),
});
