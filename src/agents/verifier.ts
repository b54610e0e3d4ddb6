import { z } from "zod";
import type { AcceptanceCheck, Blueprint } from "../core/blueprint.ts";
import { blocksDelivery, type Check, hasFailed, tallyChecks } from "../core/check.ts";
import type { Diagnostic } from "../core/diagnostic.ts";
import { fingerprint } from "../core/fingerprint.ts";
import { mayRepair, type RunState, type Update } from "../graph/state.ts";
import { STATIC_ONLY } from "./builder.ts";
import type { Context, Step } from "./context.ts";
import { evidenceForModel } from "./evidence-for-model.ts";
import { learnFromRepair, learnFromUsersSpec, requestOf } from "./learning.ts";
import { problems } from "./problems.ts";
import { knownRemedies } from "./recalling.ts";
import { sendBack } from "./send-back.ts";
import { metInPart } from "./unmet.ts";

/** More failures than this have one cause, and the rest only lengthen the prompt. */
const MAX_FAILURES_SENT = 12;

/** The staged project → checks, by running it. A failure is judged, and routed back or ends the run. */
export const verifier: Step = async (state, context) => {
  const blueprint = await context.blueprint();
  const ran = await runChecks(blueprint, state, context);
  // A killed process looks like a failed check, and must not be judged as one.
  context.signal.throwIfAborted();
  const setAside = {
    ...state.setAside,
    ...(await judge(ran.filter(blocksDelivery), blueprint, state, context)),
  };
  const byName = new Map(state.acceptance.map((check) => [check.name, check]));
  const checks = ran.map((check): Check => {
    const accepted = byName.get(check.name);
    if (!accepted) return check;
    const why = setAside[keyOf(accepted)];
    const verdict =
      why !== undefined && hasFailed(check)
        ? { status: "skipped" as const, detail: `Judged wrong: ${why}` }
        : {};
    return { ...check, ...verdict, covers: accepted.covers };
  });

  const all = [...(state.checks.builder ?? []), ...checks];
  const failed = all.filter(blocksDelivery);
  const forgotten = forgottenIn(checks, state);
  if (state.draftReply === null)
    await learnFromUsersSpec(
      all.filter(({ finding }) => !finding),
      state,
      context,
    );
  if (failed.length > 0) {
    const remedies = await knownRemedies(checks.filter(hasFailed), context);
    const routed = routeFailure(failed, state, context);
    // A verifier may stop at a failure, such as a service that does not start. Only that failure is sent back.
    const diagnostics = [...remedies, ...(routed.diagnostics ?? [])];
    return { checks: [...checks, ...forgotten], setAside, ...routed, diagnostics };
  }
  if (forgotten.length > 0) {
    const names = forgotten.map(({ name }) => name).join(", ");
    context.decide({
      summary: "Deliver nothing",
      reason: `The blueprint gave no result for: ${names}. No change to the spec can mend that.`,
    });
    return { checks: [...checks, ...forgotten], setAside, outcome: "check" };
  }
  if (state.settings.errorLog !== undefined && state.draftReply === null) {
    context.decide({
      summary: "Change nothing",
      reason: "No check reproduces the error, so no change could be shown to mend it.",
    });
    return { checks, setAside, outcome: "check", diagnostics: [problems.notReproduced()] };
  }
  const nothingRan = checks.every(({ status }) => status === "skipped");
  context.decide({
    summary: nothingRan ? "Pass it on without having run it" : `Pass it on: ${tallyChecks(checks)}`,
    reason: nothingRan
      ? (checks[0]?.detail ?? "There is nothing to run.")
      : checks.some(hasFailed)
        ? "What failed is a finding about what the project examines, so the project is not changed."
        : "The staged project was run, and no check failed.",
  });
  const repairs = nothingRan ? state.repairs : await learnFromRepair("verifier", state, context);
  return {
    checks,
    setAside,
    repairs,
    verified: !nothingRan,
    diagnostics: nothingRan || state.structured ? [] : untested(checks, state),
  };
};

async function runChecks(blueprint: Blueprint, state: RunState, context: Context): Promise<Check[]> {
  const skipAll = (detail: string): Check[] =>
    (state.acceptance.length > 0 ? state.acceptance : [{ name: "runs" }]).map(({ name }) => ({
      name,
      status: "skipped",
      detail,
    }));
  if (!blueprint.verify) return skipAll(`The kind "${blueprint.kind}" has no verifier.`);
  if (state.settings.verify === "static") return skipAll(STATIC_ONLY);
  const { staged, ok } = await context.stagings.build(state, blueprint, context.signal);
  if (!ok) return skipAll("The project does not build.");
  return blueprint.verify(staged, state.acceptance);
}

/** A failure for each acceptance check that has no result. */
function forgottenIn(checks: Check[], { acceptance }: RunState): Check[] {
  const reported = new Set(checks.map(({ name }) => name));
  return acceptance
    .filter(({ name }) => !reported.has(name))
    .map(({ name, covers }) => ({ name, covers, status: "failed", detail: "The blueprint did not run it." }));
}

/** Asks whether the spec or the check is wrong. Only the tech lead's checks are in question, never the user's. */
async function judge(
  failed: Check[],
  blueprint: Blueprint,
  state: RunState,
  context: Context,
): Promise<Record<string, string>> {
  const disputed = state.acceptance.flatMap((check) => {
    const failure = failed.find(({ name }) => name === check.name);
    const open = failure && check.origin === "tech-lead" && state.setAside[keyOf(check)] === undefined;
    return open ? [{ ...check, happened: failure.detail && evidenceForModel(failure.detail, state) }] : [];
  });
  if (disputed.length === 0) return {};
  const names = disputed.map(({ name }) => name);
  const answer = await context.ask({
    prompt: context.prompts.verifier,
    about: { spec: state.draftReply, checks: disputed.map(keyOf) },
    schema: verdictsReply(names),
    sections: async () => [
      { title: "Requirements", data: state.requirements },
      { title: "Assumptions", data: state.assumptions },
      { title: "Met only in part (a check of what is missing is at fault)", data: metInPart(state) },
      { title: "What this kind can and cannot do", guide: blueprint.abilities },
      { title: "The outside of the design", data: await blueprint.acceptance?.outside(state.spec) },
      { title: "Failed checks", data: disputed.map(({ origin: _, ...check }) => check) },
    ],
  });
  const setAside: Record<string, string> = {};
  for (const check of disputed) {
    const { fault = "spec", reason = "" } =
      answer.value.verdicts.find((verdict) => verdict.check === check.name) ?? {};
    context.decide({ summary: `The ${fault} is at fault in "${check.name}"`, reason }, answer);
    if (fault === "check") setAside[keyOf(check)] = reason;
    else {
      const text = `The check "${check.name}" caught a fault. ${reason}\nFor: ${requestOf(state, 300)}`;
      await context.remember([{ type: "check", text, data: { name: check.name, case: check.case } }]);
    }
  }
  return setAside;
}

function routeFailure(failed: Check[], state: RunState, context: Context): Update {
  const names = failed.map(({ name }) => name);
  const userText = state.plan?.entries.some(({ action }) => action === "merge" || action === "conflict");
  const brokenByEdits = userText && state.checks.builder?.some(hasFailed);
  if (!mayRepair(state) || brokenByEdits) {
    const whose = brokenByEdits
      ? "The project holds hand edits, which no change to the spec can mend"
      : "The spec is the user's, so it is not changed";
    context.decide({ summary: "Deliver nothing", reason: `Failed: ${names.join(", ")}. ${whose}.` });
    return { outcome: "check" };
  }
  const accepted = (name: string): AcceptanceCheck | undefined =>
    state.acceptance.find((check) => check.name === name);
  const evidence = failed.slice(0, MAX_FAILURES_SENT).map(({ name, detail = "" }) => {
    const check = accepted(name);
    if (!check) return `"${name}" failed: ${detail}`;
    const whose = {
      user: "the user's own example",
      spec: "a sample in the spec",
      "tech-lead": `tests ${check.covers.join(", ")}`,
    }[check.origin];
    return `"${name}" (${whose}) failed.\nCase: ${JSON.stringify(check.case).slice(0, 3000)}\n${detail}`;
  });
  const about = names.map((name) => accepted(name)?.case ?? name);
  return sendBack({ from: "verifier", problems: evidence, about }, state, context);
}

function untested(checks: Check[], { requirements, coverage }: RunState): Diagnostic[] {
  const settled = new Set([
    ...checks.flatMap(({ status, finding, covers = [] }) => (status === "passed" || finding ? covers : [])),
    ...coverage.filter(({ status }) => status === "out-of-scope").map(({ requirement }) => requirement),
  ]);
  return requirements.filter(({ id }) => !settled.has(id)).map(({ id, text }) => problems.untested(id, text));
}

/** With its origin, so that a verdict never reaches a user's example of the same content. */
function keyOf(check: AcceptanceCheck): string {
  return fingerprint([check.origin, check.case]);
}

function verdictsReply(names: string[]) {
  const verdict = z.object({ check: z.enum(names), reason: z.string(), fault: z.enum(["spec", "check"]) });
  return z.object({
    verdicts: z
      .array(verdict)
      .refine(
        (all) => names.every((name) => all.some(({ check }) => check === name)),
        "Give a verdict on every check.",
      ),
  });
}
