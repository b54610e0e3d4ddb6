import { z } from "zod";
import type { Acceptance, AcceptanceCheck, Blueprint } from "../core/blueprint.ts";
import { count } from "../core/count.ts";
import { tallyActions } from "../core/file.ts";
import { fingerprint } from "../core/fingerprint.ts";
import { freeName } from "../core/free-name.ts";
import type { RunState } from "../graph/state.ts";
import type { Context, Step } from "./context.ts";
import { requestOf } from "./learning.ts";
import { highestFirst, makePlan } from "./make-plan.ts";
import { previousDelivery } from "./out-folder.ts";
import { recallFor } from "./recalling.ts";
import { samplePreview } from "./sample-preview.ts";
import { metInPart, unmetBeforeChecks } from "./unmet.ts";

/** Files, workspace and requirements → the plan, its risks and the acceptance checks. */
export const techLead: Step = async (state, context) => {
  const blueprint = await context.blueprint();
  const authored = await writeChecks(blueprint, state, context);
  const acceptance = uniquelyNamed([...(await givenChecks(blueprint, state)), ...(authored?.checks ?? [])]);
  const origins = [
    `${acceptance.filter(({ origin }) => origin === "user").length} from the user's samples`,
    `${acceptance.filter(({ origin }) => origin === "spec").length} from the spec`,
    `${authored?.checks.length ?? 0} written from the requirements`,
  ];
  context.decide({
    summary: `Hold it to ${count(acceptance.length, "acceptance check")}`,
    reason: `${origins.join(", ")}.`,
  });

  const plan = await makePlan(blueprint, state, unmetBeforeChecks(state), context);
  context.decide({
    summary: `Plan: ${tallyActions(plan.entries)}`,
    reason: plan.out
      ? "The generated files were compared with the output folder and its last delivery."
      : "There is no output folder.",
  });
  const previous = await previousDelivery(state, blueprint);
  const risks = [
    ...plan.risks,
    ...((await blueprint.risks?.(state.spec, previous?.spec)) ?? []),
    ...(authored?.risks ?? []),
  ];
  return { plan, risks: highestFirst(risks), authored, acceptance, diagnostics: plan.diagnostics };
};

async function givenChecks({ acceptance }: Blueprint, state: RunState): Promise<AcceptanceCheck[]> {
  const fromUser = state.samples.flatMap((sample): AcceptanceCheck[] => {
    const { expect, output, covers = [] } = sample;
    const file = sample.path ?? sample.name;
    const name = output ? `${file} gives ${output.path ?? output.name}` : `${expect}s ${file}`;
    const tried = acceptance?.fromSample?.(sample);
    return tried === undefined ? [] : [{ name, origin: "user", covers, case: tried }];
  });
  const seen = new Set(fromUser.map((check) => fingerprint(check.case)));
  const fromSpec = ((await acceptance?.fromSpec?.(state.spec)) ?? [])
    .filter((check) => !seen.has(fingerprint(check.case)))
    .map((check): AcceptanceCheck => ({ ...check, origin: "spec", covers: state.structured ? ["R1"] : [] }));
  return [...fromUser, ...fromSpec];
}

/** Written once for a set of requirements: a repair must pass the checks that it failed, not new ones. */
async function writeChecks(
  blueprint: Blueprint,
  state: RunState,
  context: Context,
): Promise<RunState["authored"]> {
  const { acceptance } = blueprint;
  const about = fingerprint(state.requirements);
  if (state.authored?.about === about) return state.authored;
  if (!acceptance || (state.draftReply === null && state.settings.errorLog === undefined)) return null;
  const outOfScope = state.coverage
    .filter(({ status }) => status === "out-of-scope")
    .map(({ requirement }) => requirement);
  const answer = await context.ask({
    prompt: context.prompts["tech-lead"],
    about: { requirements: state.requirements, spec: state.draftReply },
    schema: checksReply(
      acceptance,
      state.requirements.map(({ id }) => id),
    ),
    sections: async () => [
      {
        title: `About the kind "${blueprint.kind}"`,
        guide: `${blueprint.summary}\n\n${blueprint.prompts?.techLead ?? ""}`,
      },
      { title: "Requirements", data: state.requirements },
      { title: "Out of scope", data: outOfScope },
      { title: "Met only in part (write no check for what is missing)", data: metInPart(state) },
      { title: "Assumptions", data: state.assumptions },
      { title: "The user's examples", data: samplePreview(state.samples) },
      {
        title: "Checks that caught faults in similar work (write the like, for this design)",
        data: await recallFor(context, requestOf(state), ["check"], { show: ({ data }): unknown => data }),
      },
      { title: "The outside of the design", data: await acceptance.outside(state.spec) },
    ],
  });
  const { checks, risks } = answer.value;
  context.decide(
    {
      summary: `Write ${count(checks.length, "check")} from the requirements`,
      reason: "Checks written without the spec's rules can find what its author missed.",
    },
    answer,
  );
  return { about, risks, checks: checks.map((check) => ({ ...check, origin: "tech-lead" })) };
}

function uniquelyNamed(checks: AcceptanceCheck[]): AcceptanceCheck[] {
  const taken = new Set<string>();
  return checks.map((check) => {
    const name = freeName(check.name, (candidate) => taken.has(candidate));
    taken.add(name);
    return { ...check, name };
  });
}

function checksReply(acceptance: Acceptance<unknown, unknown>, requirements: string[]) {
  const check = z.object({
    name: z.string().min(1).describe('What it shows, in a few words, such as "rejects a rule with no name".'),
    covers: z.array(z.enum(requirements)).min(1),
    case: acceptance.schema,
  });
  const risk = z.object({ level: z.enum(["low", "medium", "high"]), summary: z.string() });
  return z.object({ checks: z.array(check).min(1), risks: z.array(risk) });
}
