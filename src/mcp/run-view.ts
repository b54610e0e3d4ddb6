import { z } from "zod";
import type { Result, Waiting } from "../graph/result.ts";

const MAX_LISTED = 30;
const MAX_PATCH_LENGTH = 2000;

export const diagnosticView = z.object({
  code: z.string(),
  severity: z.enum(["error", "warning", "info"]),
  message: z.string(),
  file: z.string().optional(),
  line: z.number().optional(),
  column: z.number().optional(),
  excerpt: z.string().optional(),
  hint: z.string().optional(),
});

/** A result, cut to what an assistant needs for its next step. The rest is among the resources. */
export const runView = z.object({
  unmet: z
    .array(
      z.object({
        text: z.string(),
        why: z.string(),
        requirement: z.string().optional(),
        added: z.boolean().optional().describe("The analyst added it: the user did not ask for it."),
      }),
    )
    .describe("What the project does not do, or was not shown to do. Tell the user this first."),
  run: z.string(),
  status: z.enum(["waiting", "queued", "running", "delivered", "failed"]),
  next: z.string().describe("What to do now."),
  kind: z.string(),
  out: z.string().nullable().describe("The output folder."),
  waiting: z
    .looseObject({ for: z.enum(["reply", "questions", "design", "plan", "node"]), token: z.string() })
    .optional()
    .describe("What the run waits for, with the token that the next call needs."),
  risks: z.array(z.object({ level: z.enum(["low", "medium", "high"]), summary: z.string() })),
  requirements: z.array(
    z.object({
      id: z.string(),
      text: z.string(),
      outOfScope: z.string().optional(),
      partial: z.string().optional().describe("What is missing, if it is met only in part."),
      added: z.boolean().optional(),
    }),
  ),
  checks: z.object({
    passed: z.number(),
    others: z
      .array(z.object({ name: z.string(), status: z.string(), detail: z.string().optional() }))
      .describe("Those that failed or were skipped."),
  }),
  diagnostics: z.array(diagnosticView),
  files: z
    .array(z.object({ path: z.string(), action: z.string() }))
    .describe("The first of those that change."),
});

export type RunView = z.infer<typeof runView>;

const NEXT: Record<Waiting["for"], string> = {
  reply:
    "You are the model. Follow waiting.prompt, and call `reply` with JSON that matches waiting.schema, and waiting.token.",
  questions:
    "Put waiting.questions to the user and call `answer`, or call `approve` to take the stated assumptions.",
  design:
    "Show waiting.design to the user. Call `approve` if they agree or have told you to go ahead, or `revise` with what they want changed.",
  plan: "Nothing has been written yet. Tell the user the files, checks and risks, and call `approve` if they agree or have told you to go ahead. waiting.diff leaves new files out; the resource at waiting.wholeDiff has them.",
  node: "Put waiting.prompt to the user. Call `approve` if they agree, or `answer` with their comment.",
};

export function viewOf(result: Result): RunView {
  const { run, status, kind, out, waiting, checks } = result;
  const atReply = waiting?.for === "reply";
  const others = checks
    .filter((check) => check.status !== "passed")
    .toSorted((a, b) => a.status.localeCompare(b.status));
  return runView.parse({
    unmet: atReply ? [] : result.unmet,
    run,
    status,
    next: (atReply ? "" : caveats(result)) + nextStep(result),
    kind,
    out,
    waiting: waiting && shortened(waiting),
    risks: atReply ? [] : result.risks,
    // A prompt holds all that its reply should rest on.
    requirements: atReply ? [] : result.requirements,
    checks: { passed: checks.length - others.length, others: atReply ? [] : others.slice(0, MAX_LISTED) },
    diagnostics: atReply ? [] : result.diagnostics.filter(({ code }) => code !== "note").slice(0, MAX_LISTED),
    files: result.files.filter(({ action }) => action !== "keep").slice(0, MAX_LISTED),
  });
}

function caveats({ status, unmet, risks }: Result): string {
  const told = [
    unmet.length > 0 && `what is in \`unmet\` (${unmet.length})`,
    status === "delivered" && risks.length > 0 && "the `risks`",
  ].filter(Boolean);
  return told.length > 0 && status !== "running" && status !== "queued"
    ? `First tell the user ${told.join(", and ")}. `
    : "";
}

function nextStep({ run, status, waiting, failure, out, next = [] }: Result): string {
  if (waiting) return NEXT[waiting.for];
  if (status === "queued") return "It waits for a worker. Call `status` to wait for it.";
  if (status === "running")
    return "It is still working, or the user is being asked. Call `status` to wait for it.";
  if (failure?.resumable)
    return "It stopped; the diagnostics say why. Once that is mended, call `status` with resume: true.";
  if (failure)
    return `Nothing was delivered. Tell the user why, from the diagnostics and checks. The log is at specmill://runs/${run}/log.`;
  const place =
    out ?? `the resource specmill://runs/${run}/files, and in the zip at /runs/${run}/archive on this server`;
  return `Done. The project is in ${place}.${next.length > 0 ? ` To try it there: ${next.join(" && ")}` : ""}`;
}

function shortened(waiting: Waiting): object {
  if (waiting.for !== "plan") return waiting;
  const diff = (waiting.diff ?? [])
    .filter(({ action }) => action !== "create")
    .slice(0, MAX_LISTED)
    .map(({ path, patch }) => ({
      path,
      patch: patch.length > MAX_PATCH_LENGTH ? `${patch.slice(0, MAX_PATCH_LENGTH)}…` : patch,
    }));
  return { ...waiting, diff, wholeDiff: `specmill://runs/${waiting.run}/diff` };
}
