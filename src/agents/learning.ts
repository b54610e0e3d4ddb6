import { z } from "zod";
import type { Blueprint } from "../core/blueprint.ts";
import { type Check, hasFailed } from "../core/check.ts";
import { steadyEvidence } from "../core/evidence.ts";
import { fingerprint } from "../core/fingerprint.ts";
import type { NewMemory } from "../core/memory.ts";
import type { RunState } from "../graph/state.ts";
import type { Context } from "./context.ts";
import { outFolder } from "./out-folder.ts";
import { specChange } from "./spec-change.ts";

// What memories carry. They can be imported or added by hand, so it is parsed like any input.
export const built = z.object({
  out: z.string().nullable(),
  request: z.string(),
  spec: z.unknown().optional(),
});
export const mended = z.object({ mendedBy: z.string(), change: z.string() });
const unmended = z.object({ subject: z.string(), check: z.string(), draft: z.unknown() });

/** In characters of JSON. A larger spec would not fit a prompt, and is remembered without its text. */
const MAX_EXAMPLE_LENGTH = 12_000;

/** What the user asked for, shortened: what memories of this run are found by. */
export function requestOf({ sources }: Pick<RunState, "sources">, length = 600): string {
  return sources
    .map(({ text }) => text.trim())
    .join("\n")
    .slice(0, length);
}

/** After a delivery: the spec as an example, and the choices behind it. Only if it was really run. */
export async function learnFromDelivery(
  state: RunState,
  blueprint: Blueprint,
  context: Context,
): Promise<void> {
  if (!state.verified) return;
  const request = requestOf(state);
  const name: unknown = Reflect.get(Object(state.spec), "name");
  const origin = state.structured
    ? `from ${state.sources.map((source) => source.name).join(", ")}`
    : "for the request";
  const requirements = state.structured ? [] : state.requirements.map(({ text }) => text);
  const fits = JSON.stringify(state.draft).length <= MAX_EXAMPLE_LENGTH;
  const data: z.infer<typeof built> = { out: outFolder(state), request, ...(fits && { spec: state.draft }) };
  const text = [
    `The ${blueprint.kind}${typeof name === "string" ? ` "${name}"` : ""} was built and verified ${origin}:`,
    request,
    ...requirements,
  ].join("\n");
  const decisions = state.choices.map(({ summary, reason, alternatives = [] }): NewMemory => {
    const instead = alternatives.length > 0 ? ` Instead of: ${alternatives.join("; ")}` : "";
    return {
      type: "decision",
      text: `${summary.replace(/\.$/, "")}. ${reason}${instead}\nFor: ${requestOf(state, 200)}`,
    };
  });
  await context.remember([{ type: "spec", text, data }, ...decisions]);
}

/** After a loop's node has passed: what had failed there, and the change that mended it. */
export async function learnFromRepair(
  loop: "check" | "verifier",
  state: RunState,
  context: Context,
): Promise<RunState["repairs"]> {
  const { [loop]: repair, ...others } = state.repairs;
  if (!repair) return state.repairs;
  const { problems, summary, change } = repair;
  const type = loop === "check" ? "repair" : "remedy";
  await context.remember(
    problems.map((problem) => ({ type, text: problem.slice(0, 600), data: { mendedBy: summary, change } })),
  );
  return others;
}

/** A failed check in words that do not depend on the run. */
export function failureText({ name, detail = "" }: Check): string {
  return `"${name}" failed: ${steadyEvidence(detail)}`.slice(0, 600);
}

/**
 * With no model it is the user who mends a spec, in a later run of the same input. So a failure is kept with its
 * spec until then, and becomes a remedy when the same checks pass on a spec that differs.
 */
export async function learnFromUsersSpec(checks: Check[], state: RunState, context: Context): Promise<void> {
  const subject = fingerprint([
    state.kind,
    state.settings.inputFolder,
    state.sources.map(({ name }) => name),
  ]);
  const failed = checks.filter(hasFailed).slice(0, 5);
  if (
    state.settings.inputFolder === undefined ||
    JSON.stringify(state.draft).length > 10 * MAX_EXAMPLE_LENGTH
  )
    return;
  for (const memory of await context.openFailures()) {
    const was = unmended.safeParse(memory.data).data;
    const now = was?.subject === subject ? checks.find(({ name }) => name === was.check) : undefined;
    if (!was || !now || now.status === "skipped") continue;
    const change = specChange(was.draft, state.draft);
    if (now.status === "passed" && change) {
      await context.remember([
        { type: "remedy", text: memory.text, data: { mendedBy: "an edit to the spec", change } },
      ]);
    }
    await context.forget(memory.id);
  }
  await context.remember(
    failed.map((check) => ({
      type: "failure",
      text: failureText(check),
      data: { subject, check: check.name, draft: state.draft },
    })),
  );
}
